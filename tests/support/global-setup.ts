import type { TestProject } from "vitest/node";
import { migrateDatabase } from "@/db/migrate";
import { startTemporaryPostgres } from "@/scripts/postgres/server";
import { createDatabase, TEMPLATE } from "./database";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

export default async function setup(project: TestProject) {
  const server = await startTemporaryPostgres();
  try {
    await migrateDatabase(await createDatabase(server.url, { name: TEMPLATE, template: "template0" }));
  } catch (error) {
    await server.stop();
    throw error;
  }
  project.provide("postgresUrl", server.url);
  return server.stop;
}
