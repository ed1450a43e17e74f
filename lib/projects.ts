import "server-only";
import { and, asc, eq, type SQL } from "drizzle-orm";
import { asLimit } from "@/config/catalog";
import { db, transaction } from "@/db";
import { createId } from "@/db/ids";
import { projects } from "@/db/schema";
import type { Billing } from "@/payment";
import { AppError } from "./errors";

/** The sample product. Every query names the account, so no workspace can reach another's rows. */

export interface Project {
  id: string;
  name: string;
  createdAt: string;
}

const resource = asLimit("projects");

const isOwn = (accountId: string, id: string): SQL | undefined =>
  and(eq(projects.accountId, accountId), eq(projects.id, id));

export async function listProjects(accountId: string): Promise<Project[]> {
  const rows = await db
    .select()
    .from(projects)
    .where(eq(projects.accountId, accountId))
    .orderBy(asc(projects.createdAt));
  return rows.map(({ id, name, createdAt }) => ({ id, name, createdAt: createdAt.toISOString() }));
}

/** The claim joins the transaction, so there is never a project without one, or one without a project. */
export function createProject(billing: Billing, name: string): Promise<{ id: string }> {
  const id = createId("prj");
  return transaction(async (tx) => {
    await billing.claimResource({ resource, name: id, tx });
    await tx.insert(projects).values({ id, accountId: billing.accountId, name });
    return { id };
  });
}

export async function renameProject(billing: Billing, id: string, name: string): Promise<{ id: string }> {
  const { rowCount } = await db.update(projects).set({ name }).where(isOwn(billing.accountId, id));
  if (!rowCount) throw new AppError("not_found");
  return { id };
}

export function deleteProject(billing: Billing, id: string): Promise<{ id: string }> {
  return transaction(async (tx) => {
    await billing.releaseResource({ resource, name: id, tx });
    const { rowCount } = await tx.delete(projects).where(isOwn(billing.accountId, id));
    if (!rowCount) throw new AppError("not_found");
    return { id };
  });
}

export async function deleteAllProjects(accountId: string): Promise<void> {
  await db.delete(projects).where(eq(projects.accountId, accountId));
}
