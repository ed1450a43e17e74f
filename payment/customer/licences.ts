import "server-only";
import { and, asc, eq, type SQL } from "drizzle-orm";
import { db, type Executor, transaction } from "@/db";
import { licenceActivations, licences, payments } from "@/db/schema";
import { BillingError } from "../model/errors";
import type { LicenceStatus, LicenceView } from "../model/views";
import { counts, currentModes } from "../providers/registry";
import { purchaseRevoked } from "../rules/reversal-policy";
import { tidyKey } from "../store/issue-licence";

async function read(executor: Executor, where: SQL): Promise<LicenceView[]> {
  const rows = await executor
    .select({ licence: licences, payment: payments, instance: licenceActivations.instance })
    .from(licences)
    .innerJoin(payments, eq(payments.id, licences.paymentId))
    .leftJoin(licenceActivations, eq(licenceActivations.licenceId, licences.id))
    .where(where)
    .orderBy(asc(licences.createdAt), asc(licenceActivations.createdAt));
  const views = new Map<string, LicenceView>();
  for (const {
    licence: { id, key, activationLimit },
    payment,
    instance,
  } of rows) {
    const revoked = purchaseRevoked(payment) || !counts(payment, currentModes());
    const view = views.get(id) ?? { id, key, priceSlug: payment.priceSlug, revoked, activationLimit, instances: [] };
    if (instance !== null) view.instances.push(instance);
    views.set(id, view);
  }
  return [...views.values()];
}

export function listLicences(accountId: string): Promise<LicenceView[]> {
  return read(db, eq(licences.accountId, accountId));
}

/** What the holder of a key may know. */
function statusOf({ priceSlug, revoked, activationLimit, instances }: LicenceView, instance?: string): LicenceStatus {
  const status = revoked
    ? "revoked"
    : instance !== undefined && !instances.includes(instance)
      ? "not_activated"
      : "active";
  return { valid: status === "active", status, priceSlug, activations: instances.length, activationLimit };
}

async function find(executor: Executor, key: string): Promise<LicenceView> {
  const [licence] = await read(executor, eq(licences.key, tidyKey(key)));
  if (!licence) throw new BillingError("invalid_licence");
  return licence;
}

/** With an `instance`, the key must also be activated there. */
export async function validateLicence(key: string, instance?: string): Promise<LicenceStatus> {
  return statusOf(await find(db, key), instance);
}

/** Activating the same instance again takes no second place. */
export function activateLicence(key: string, instance: string): Promise<LicenceStatus> {
  return transaction(async (tx) => {
    await tx
      .select()
      .from(licences)
      .where(eq(licences.key, tidyKey(key)))
      .for("no key update");
    const licence = await find(tx, key);
    if (licence.revoked) throw new BillingError("licence_revoked");
    if (!licence.instances.includes(instance)) {
      if (licence.instances.push(instance) > licence.activationLimit)
        throw new BillingError("activation_limit", { count: licence.activationLimit });
      await tx.insert(licenceActivations).values({ licenceId: licence.id, instance });
    }
    return statusOf(licence, instance);
  });
}

export async function deactivateLicence(key: string, instance: string): Promise<LicenceStatus> {
  const { id } = await find(db, key);
  await db
    .delete(licenceActivations)
    .where(and(eq(licenceActivations.licenceId, id), eq(licenceActivations.instance, instance)));
  return validateLicence(key, instance);
}
