import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import type { BookedPayment } from "./books";
import { CARD_NOTES } from "./engine/cards";
import { formatMoney } from "./money";
import type { DeliveryReport } from "./runtime/outbox";

const NOT_RUNNING = "Start it with `npm run dev`, or set SIMULATOR_URL.";
const HELP = `Usage: npm run simulator -- <command>

Commands
  pay <email> [--card N]  Pay that customer's newest open checkout
  advance <duration>      Move the clock by 30s, 90m, 12h, 31d, 2w or 1y

Test cards
${Object.entries(CARD_NOTES)
  .map(([card, note]) => `  ${card}        ${note}`)
  .join("\n")}

The simulator is found through SIMULATOR_URL, or else .keelson/dev.json, which \`npm run dev\` writes.`;

function findSimulator(): string {
  if (process.env.SIMULATOR_URL) return process.env.SIMULATOR_URL;
  try {
    return new URL(JSON.parse(readFileSync(".keelson/dev.json", "utf8")).simulatorUrl).origin;
  } catch {
    throw new Error(`The simulator is not running. ${NOT_RUNNING}`);
  }
}

async function call<T>(command: string, input: object): Promise<T> {
  const url = findSimulator();
  if (!/^https?:\/\//i.test(url)) throw new Error("SIMULATOR_URL must be a URL, such as http://127.0.0.1:4242.");
  const response = await fetch(new URL(`/control/${command}`, url), {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(input),
  }).catch(() => {
    throw new Error(`The simulator does not answer at ${url}. ${NOT_RUNNING}`);
  });
  const reply: (T & DeliveryReport & { error?: unknown }) | null = await response.json().catch(() => null);
  if (typeof reply?.error === "string") throw new Error(reply.error);
  if (!response.ok || !reply) throw new Error(`${url} answered ${response.status}. Is that the simulator?`);
  if (reply.pending > 0) {
    console.warn(`Webhooks waiting for a retry: ${reply.pending}. ${reply.lastFailure ?? ""}`.trim());
  }
  return reply;
}

async function run(): Promise<string> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { card: { type: "string" }, help: { type: "boolean", short: "h" } },
  });
  const [command, argument, ...rest] = positionals;
  if (values.help || command === "help") return HELP;

  if (command === "pay") {
    // An unquoted card number with spaces arrives as several arguments.
    const isCardRest = values.card !== undefined && rest.every((part) => /^\d+$/.test(part));
    if (!argument || (rest.length > 0 && !isCardRest))
      throw new Error("Usage: npm run simulator -- pay <email> [--card N]");
    const card = values.card && [values.card, ...rest].join("");
    const { payment } = await call<{ payment: BookedPayment }>("pay", { email: argument, card });
    const amount = formatMoney(payment.amount, payment.currency);
    if (payment.status === "pending") return `${argument} started a bank debit of ${amount}. It settles in 3 days.`;
    return payment.reason === "trial" ? `${argument} started a trial.` : `${argument} paid ${amount}.`;
  }
  if (command === "advance") {
    if (!argument || values.card !== undefined) throw new Error("Usage: npm run simulator -- advance <31d>");
    const { now } = await call<{ now: string }>("advance", { duration: [argument, ...rest].join(" ") });
    return `The simulated time is now ${now}.`;
  }
  throw new Error(command ? `Unknown command "${command}".\n\n${HELP}` : HELP);
}

try {
  console.log(await run());
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
