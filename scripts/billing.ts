import { site } from "@/config/site";
import { closeDatabase } from "@/db";
import { toPublicError } from "@/lib/errors";
import { BillingError } from "@/payment";
import { archive } from "./billing/archive";
import type { Command } from "./billing/command";
import { discount } from "./billing/discount";
import { importCommand } from "./billing/import";
import { inspect } from "./billing/inspect";
import { listCommand } from "./billing/lists";
import { publish } from "./billing/publish";
import { reconcile } from "./billing/reconcile";
import { replay } from "./billing/replay";
import { loadEnv } from "./lib/load-env";
import { runCommand } from "./lib/run-command";

const commands: Readonly<Record<string, Command>> = {
  publish,
  import: importCommand,
  archive,
  discount,
  reconcile,
  replay,
  inspect,
  subscriptions: listCommand("subscriptions"),
  payments: listCommand("payments"),
  customers: listCommand("users"),
};

function help(names: string[]): string {
  const entries = names.map((name) => `  ${name} ${commands[name]?.usage}\n      ${commands[name]?.summary}`);
  return ["Usage: npm run billing -- <command>", "", ...entries].join("\n");
}

await runCommand(async () => {
  const [name = "--help", ...args] = process.argv.slice(2);
  if (["--help", "-h", "help"].includes(name)) return console.log(help(Object.keys(commands)));
  const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!command) throw new Error(`There is no command "${name}".\n\n${help(Object.keys(commands))}`);
  if (args.includes("--help") || args.includes("-h")) return console.log(help([name]));

  loadEnv();
  try {
    await command.run(args);
  } catch (error) {
    if (!(error instanceof BillingError)) throw error;
    throw new Error((await toPublicError(error, site.defaultLocale)).message, { cause: error.cause });
  } finally {
    await closeDatabase();
  }
});
