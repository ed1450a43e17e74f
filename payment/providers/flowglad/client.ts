import "server-only";
import type { z } from "zod";
import { requireSetting } from "@/config/env";
import { baseUrl, fetchJson } from "../http";
import { parsePayload } from "../parse";

/** With a body it is a POST. The key goes bare, without "Bearer". */
export async function call<Reply>(schema: z.ZodType<Reply>, path: string, body?: object): Promise<Reply> {
  const url = `${baseUrl("FLOWGLAD", "https://app.flowglad.com")}/api/v1${path}`;
  const reply = await fetchJson(
    url,
    body ? "POST" : "GET",
    { authorization: requireSetting("FLOWGLAD_SECRET_KEY") },
    body,
  );
  return parsePayload(schema, reply, `Flowglad's ${path}`);
}
