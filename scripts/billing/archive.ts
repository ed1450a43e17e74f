import { parseArgs } from "node:util";
import { archiveOldPrices } from "@/payment";
import { CHANGE, type Command, printJson, printOutcome, providerOf } from "./command";

export const archive: Command = {
  usage: "[--provider <name>] [--apply] [--json]",
  summary: "Takes off sale the prices that were published and have since been repriced, archived or removed.",

  async run(args) {
    const { values } = parseArgs({ args, options: CHANGE });
    const prices = await archiveOldPrices(providerOf(values), values.apply);
    if (values.json) return printJson({ applied: values.apply, prices });
    if (prices.length === 0) return console.log("There is nothing to archive.");
    for (const { slug, priceId } of prices) console.log(`archive  ${slug.padEnd(24)} ${priceId}`);
    printOutcome(values.apply);
  },
};
