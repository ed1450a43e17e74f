"use server";

import { z } from "zod";
import { createImage } from "@/lib/ai/image";
import { IMAGE_PROMPT_CHARACTERS } from "@/lib/ai/limits";
import { inPart, userActionClient } from "@/lib/safe-action";

export const createImageAction = userActionClient
  .use(inPart("ai"))
  .inputSchema(z.object({ prompt: z.string().trim().min(1).max(IMAGE_PROMPT_CHARACTERS) }))
  .action(({ ctx, parsedInput }) => createImage(ctx.billing, parsedInput.prompt));
