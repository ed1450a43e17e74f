import { parseArgs } from "node:util";
import { closeDatabase } from "@/db";
import { audited } from "@/lib/admin/audit";
import { setAdmin } from "@/lib/admin/customers";
import { loadEnv } from "./lib/load-env";
import { runCommand } from "./lib/run-command";

const HELP = `Usage: npm run admin -- grant|revoke <email>

Makes a registered user an admin, or an ordinary user again. The role counts once their address is verified.`;

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { help: { type: "boolean", short: "h" } },
  });
  if (values.help) return console.log(HELP);
  const [verb, email, extra] = positionals;
  if ((verb !== "grant" && verb !== "revoke") || !email || extra) throw new Error(HELP);
  loadEnv();
  try {
    const user = await setAdmin(email, verb === "grant");
    if (!user) throw new Error(`Nobody has registered as ${email}. Register first.`);
    await audited("command", `${verb}Admin`, { userId: user.id }, async () => {});
    const waits = user.emailVerified ? "" : " once they have confirmed their address by its mail";
    console.log(verb === "grant" ? `${email} can open /admin${waits}.` : `${email} is no admin now.`);
  } finally {
    await closeDatabase();
  }
});
