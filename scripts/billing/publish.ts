import { parseArgs } from "node:util";
import { findPrice } from "@/config/catalog";
import { checkConfiguration } from "@/config/check";
import { formatMoney } from "@/config/money";
import { publishCatalog } from "@/payment";
import { describeRetiredPlans } from "../lib/retired-plans";
import { stockSimulator } from "../lib/stock";
import { CHANGE, type Command, printJson, progress, providerOf } from "./command";

function describe(slug: string, trialDays: number): string {
  const price = findPrice(slug);
  if (!price) return "";
  const term = price.type === "subscription" ? `a ${price.interval}` : "once";
  return `${formatMoney(price.amount, price.currency, "en")} ${term}${trialDays > 0 ? `, after ${trialDays} free days` : ""}`;
}

export const publish: Command = {
  usage: "[--provider <name>] [--apply] [--json]",
  summary: "Makes the prices of config/plans.ts at the provider and stores their ids. A preview until --apply.",

  async run(args) {
    const { values } = parseArgs({ args, options: CHANGE });
    checkConfiguration();
    const [provider, { apply }] = [providerOf(values), values];
    const byHand = stockSimulator(provider);
    const steps = await publishCatalog({ provider, apply, byHand, onStep: ({ slug }) => progress(`${slug}\r`) });
    const warnings = await describeRetiredPlans();
    if (values.json) return printJson({ provider, applied: apply, steps, warnings });

    for (const { slug, trialDays, action, priceId } of steps) {
      console.log(
        `${action.padEnd(10)} ${(trialDays > 0 ? `${slug} (trial)` : slug).padEnd(24)} ${priceId ?? (action === "manual" ? describe(slug, trialDays) : "")}`,
      );
    }
    for (const warning of warnings) console.log(`\n${warning}`);
    if (steps.some(({ action }) => action === "manual")) {
      console.log(
        `\nMake those in ${provider}'s dashboard, and pin each id in config/plans.ts: providerIds: { ${provider}: "..." }.`,
      );
      return console.log(`One with a trial is pinned as "${provider}-trial".`);
    }
    console.log(apply ? `\nPublished to ${provider}.` : `\nThis is a preview. Add --apply to publish to ${provider}.`);
  },
};
