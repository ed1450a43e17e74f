import { parseArgs } from "node:util";
import { checkConfiguration } from "@/config/check";
import { defaultProvider, publishCatalog } from "@/payment";
import { type Command, printJson } from "./command";

export const publish: Command = {
  usage: "[--provider <name>] [--apply] [--json]",
  summary: "Makes the prices of config/plans.ts at the provider and stores their ids. A preview until --apply.",

  async run(args) {
    const { values } = parseArgs({
      args,
      options: { provider: { type: "string" }, apply: { type: "boolean" }, json: { type: "boolean" } },
    });
    checkConfiguration();
    const provider = values.provider?.trim().toLowerCase() ?? defaultProvider();
    const apply = values.apply ?? false;
    const steps = await publishCatalog({ provider, apply });
    if (values.json) return printJson({ provider, applied: apply, steps });

    for (const { slug, trialDays, action, priceId } of steps) {
      console.log(`${action.padEnd(10)} ${(trialDays > 0 ? `${slug} (trial)` : slug).padEnd(24)} ${priceId ?? ""}`);
    }
    console.log(apply ? `\nPublished to ${provider}.` : `\nThis is a preview. Add --apply to publish to ${provider}.`);
  },
};
