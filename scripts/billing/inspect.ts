import { readFile } from "node:fs/promises";
import path from "node:path";
import { parseArgs } from "node:util";
import { inspectPayload } from "@/payment";
import { explain } from "../lib/run-command";
import { type Command, printJson } from "./command";

export const inspect: Command = {
  usage: "<provider> <file>",
  summary: "Prints the facts in a saved event or API object, and what would be fetched. Needs no database or network.",

  async run(args) {
    const [provider, file, ...extra] = parseArgs({ args, allowPositionals: true }).positionals;
    if (!provider || !file || extra.length > 0) throw new Error(`Usage: npm run billing -- inspect ${inspect.usage}`);
    try {
      const { facts, lookups } = await inspectPayload(provider.trim().toLowerCase(), await readPayload(file));
      const status = lookups.length > 0 ? "needs_fetch" : facts.length > 0 ? "translated" : "ignored";
      printJson({ status, facts, fetch: lookups });
    } catch (error) {
      printJson({ status: "unreadable", error: explain(error) });
      process.exitCode = 1;
    }
  },
};

async function readPayload(file: string): Promise<unknown> {
  // npm runs scripts in the project's root, but the path was typed wherever the user stands.
  const bytes = await readFile(path.resolve(process.env.INIT_CWD ?? "", file));
  // PowerShell's `>` saves UTF-16.
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch (cause) {
    throw new Error(`${file} is not valid JSON: ${explain(cause)}`);
  }
}
