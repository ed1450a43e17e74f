import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inspectPayload } from "@/payment";

export function sample(provider, file) {
  const folder = process.env.PROVIDER_PAYLOADS_DIR;
  if (!folder) throw new Error("Set PROVIDER_PAYLOADS_DIR to a folder of providers' sample payloads.");
  return JSON.parse(readFileSync(join(folder, provider, `${file}.json`), "utf8"));
}

export const translated = (provider, file) => inspectPayload(provider, sample(provider, file));
