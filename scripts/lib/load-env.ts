import nextEnv from "@next/env";
import { runningDev } from "./dev-state";

/** Loads the .env files in Next.js's order, and returns the names that they set. */
export function loadEnvFiles(mode: "development" | "production"): string[] {
  const { loadedEnvFiles } = nextEnv.loadEnvConfig(process.cwd(), mode === "development", console, true);
  // Next.js reads nothing from such a file, and says nothing.
  const wide = loadedEnvFiles.find(({ contents }) => contents.includes("\0"));
  if (wide) throw new Error(`${wide.path} is saved as UTF-16, which Next.js cannot read. Save it as UTF-8.`);
  return loadedEnvFiles.flatMap(({ env }) => Object.keys(env));
}

/** Commands call this first: the .env files, then the variables of a running `npm run dev` for whatever is unset. */
export function loadEnv(): void {
  loadEnvFiles(process.env.NODE_ENV === "production" ? "production" : "development");
  const { DATABASE_URL } = process.env;
  const dev = runningDev();
  // A command aimed at another database must not write the simulator's ids into it.
  if (!dev || (DATABASE_URL?.trim() && dev.env.DATABASE_URL && DATABASE_URL !== dev.env.DATABASE_URL)) return;
  for (const [name, value] of Object.entries(dev.env)) {
    if (!process.env[name]?.trim()) process.env[name] = value;
  }
}
