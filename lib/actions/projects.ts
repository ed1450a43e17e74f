"use server";

import { z } from "zod";
import { requireSeat } from "@/lib/guards";
import { createProject, deleteProject, renameProject } from "@/lib/projects";
import { inPart, userActionClient } from "@/lib/safe-action";
import { id, name } from "./fields";

const projectAction = userActionClient.use(inPart("projects")).use(async ({ ctx, next }) => {
  await requireSeat(ctx);
  return next();
});

export const createProjectAction = projectAction
  .inputSchema(z.object({ name }))
  .action(({ ctx, parsedInput }) => createProject(ctx.billing, parsedInput.name));

export const renameProjectAction = projectAction
  .inputSchema(z.object({ id, name }))
  .action(({ ctx, parsedInput }) => renameProject(ctx.billing, parsedInput.id, parsedInput.name));

export const deleteProjectAction = projectAction
  .inputSchema(z.object({ id }))
  .action(({ ctx, parsedInput }) => deleteProject(ctx.billing, parsedInput.id));
