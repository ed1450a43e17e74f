// Lets commands import the app's TypeScript: `node --import ./scripts/lib/register.mjs <file>`.
import { enableCompileCache, registerHooks } from "node:module";
import "tsx";

enableCompileCache();

// The `react-server` condition would also silence `server-only`, but it swaps React for a build that cannot render.
const empty = new URL("empty.js", import.meta.resolve("server-only")).href;

registerHooks({
  resolve: (specifier, context, next) => next(specifier === "server-only" ? empty : specifier, context),
});
