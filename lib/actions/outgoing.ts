"use server";

import { z } from "zod";
import { logged } from "@/lib/admin/audit";
import { addEndpoint, removeEndpoint, rotateSecret } from "@/lib/outgoing/endpoints";
import { adminActionClient, inPart } from "@/lib/safe-action";
import { id, text, words } from "./fields";

const outgoingAction = adminActionClient.use(inPart("outgoing"));

export const addEndpointAction = outgoingAction
  .inputSchema(z.object({ url: text, events: words }))
  .action(logged("addEndpoint", async ({ url, events }) => ({ notice: (await addEndpoint(url, events)).secret })));

export const rotateSecretAction = outgoingAction
  .inputSchema(z.object({ id }))
  .action(logged("rotateSecret", async ({ id }) => ({ notice: await rotateSecret(id) })));

export const removeEndpointAction = outgoingAction
  .inputSchema(z.object({ id }))
  .action(logged("removeEndpoint", ({ id }) => removeEndpoint(id)));
