// A worker runs many files, so that it loads the large packages once. This gives each file a clean start.
import { randomBytes } from "node:crypto";
import { afterAll, inject, vi } from "vitest";
import { closeDatabase } from "@/db";
import { inheritedAppVariables } from "@/scripts/lib/app-variables";
import { createDatabase } from "./database";

for (const name of inheritedAppVariables()) delete process.env[name];
const clean = { ...process.env };

process.env.DATABASE_URL = await createDatabase(inject("postgresUrl"));
process.env.BETTER_AUTH_SECRET = randomBytes(32).toString("hex");
process.env.CRON_SECRET = randomBytes(32).toString("hex");

afterAll(async () => {
  await closeDatabase();
  vi.resetModules();
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, clean);
});
