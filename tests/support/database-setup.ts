import { randomBytes } from "node:crypto";
import { inject } from "vitest";
import { inheritedAppVariables } from "@/scripts/lib/app-variables";
import { createDatabase } from "./database";

for (const name of inheritedAppVariables()) delete process.env[name];

process.env.DATABASE_URL = await createDatabase(inject("postgresUrl"));
process.env.BETTER_AUTH_SECRET = randomBytes(32).toString("hex");
process.env.CRON_SECRET = randomBytes(32).toString("hex");
