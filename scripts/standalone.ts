import { cpSync, globSync, rmSync } from "node:fs";
import { join } from "node:path";
import { startNext } from "./lib/node";
import { runCommand } from "./lib/run-command";

// Builds a folder that runs anywhere with `node server.js`.
await runCommand(async () => {
  if ((await startNext(["build"], { ...process.env, STANDALONE: "1" }).exited) !== 0)
    throw new Error("The build failed.");
  const dist = process.env.NEXT_DIST_DIR || ".next";
  const folder = join(dist, "standalone");
  for (const files of ["public", join(dist, "static")]) cpSync(files, join(folder, files), { recursive: true });
  // Next.js copies these in, and the folder is made to be shipped.
  for (const file of globSync(".env*", { cwd: folder })) rmSync(join(folder, file));
  console.log(`Run it with: node ${join(folder, "server.js")}`);
});
