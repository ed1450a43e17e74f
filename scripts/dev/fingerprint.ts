import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const SOURCES = ["config", "drizzle", "payment"];

/** Changes whenever migrating, or publishing to `provider`, could have something new to do. */
export function fingerprint(provider: string | undefined): string {
  const hash = createHash("sha256").update(provider ?? "");
  const files = SOURCES.flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  for (const file of files.sort()) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}
