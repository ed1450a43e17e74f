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
  store <email> <price>   Buy that price in the mobile app, through RevenueCat
  advance <duration>      Move the clock by 30s, 90m, 12h, 31d, 2w or 1y
  card <email> <N>        Swap the saved card
  refund <email> [--amount N] [--outcome pending|failed]
                          Refund the last payment, or N minor units of it
  dispute <email> [--outcome won|lost]
                          Dispute the last payment, or close the open dispute
  chaos [--duplicate P] [--shuffle] [--drop P] | --off
                          Spoil delivery until a restart. P is 0.3 or 30%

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

const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
const OPTIONS = new Map([
  ["pay", ["card"]],
  ["store", []],
  ["advance", []],
  ["card", []],
  ["refund", ["amount", "outcome"]],
  ["dispute", ["outcome"]],
  ["chaos", ["duplicate", "drop", "shuffle", "off"]],
]);

function probability(name: string, typed: string | undefined): number {
  const [, number, percent] = /^(\d*[.,]?\d+)\s*(%?)$/.exec(typed?.trim() ?? "0") ?? [];
  const value = Number(number?.replace(",", ".")) / (percent ? 100 : 1);
  if (!(value <= 1)) throw new Error(`--${name} takes a probability, such as 0.3 or 30%.`);
  return value;
}

async function run(): Promise<string> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      card: text,
      amount: text,
      outcome: text,
      duplicate: text,
      drop: text,
      shuffle: flag,
      off: flag,
      help: { ...flag, short: "h" },
    },
  });
  const [command, argument, ...rest] = positionals;
  if (values.help || command === "help") return HELP;
  const stray = Object.keys(values).find((name) => OPTIONS.get(command ?? "")?.includes(name) === false);
  if (stray) throw new Error(`Usage: ${command} takes no --${stray}.\n\n${HELP}`);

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
  if (command === "store") {
    if (!argument || rest.length !== 1) throw new Error("Usage: npm run simulator -- store <email> <price>");
    const { payment } = await call<{ payment: BookedPayment }>("store", { email: argument, product: rest[0] });
    return `${argument} paid ${formatMoney(payment.amount, payment.currency)} in the App Store.`;
  }
  if (command === "advance") {
    if (!argument) throw new Error("Usage: npm run simulator -- advance <31d>");
    const { now } = await call<{ now: string }>("advance", { duration: [argument, ...rest].join(" ") });
    return `The simulated time is now ${now}.`;
  }
  if (command === "card") {
    if (!argument || rest.length === 0) throw new Error("Usage: npm run simulator -- card <email> <N>");
    await call("card", { email: argument, card: rest.join("") });
    return `${argument} has a new card.`;
  }
  if (command === "refund" || command === "dispute") {
    if (!argument || rest.length > 0) throw new Error(`Usage: npm run simulator -- ${command} <email>`);
    if (values.amount !== undefined && !/^\d+$/.test(values.amount.trim()))
      throw new Error("--amount takes minor units: 1250 is $12.50.");
    const input = {
      email: argument,
      amount: values.amount && Number(values.amount),
      outcome: values.outcome?.toLowerCase(),
    };
    const { amount, currency } = await call<{ amount: number; currency: string }>(command, input);
    return `A ${command} of ${formatMoney(amount, currency)} for ${argument}: ${input.outcome ?? (command === "refund" ? "succeeded" : "open")}.`;
  }
  if (command === "chaos") {
    const { off, ...wanted } = values;
    if (argument || Boolean(off) === Object.keys(wanted).length > 0)
      throw new Error("Usage: npm run simulator -- chaos [--duplicate P] [--shuffle] [--drop P] | --off");
    const chaos = {
      duplicate: probability("duplicate", values.duplicate),
      drop: probability("drop", values.drop),
      shuffle: values.shuffle,
    };
    await call("chaos", chaos);
    return off
      ? "Delivery is in order again."
      : `Webhooks are now ${Math.round(chaos.duplicate * 100)}% duplicated, ${Math.round(chaos.drop * 100)}% dropped${chaos.shuffle ? ", and shuffled" : ""}.`;
  }
  throw new Error(command ? `Unknown command "${command}".\n\n${HELP}` : HELP);
}

try {
  console.log(await run());
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
