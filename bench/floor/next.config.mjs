import { join } from "node:path";

/** Built with the project's own Next.js, two folders up. */
export default { agentRules: false, turbopack: { root: join(import.meta.dirname, "../..") } };
