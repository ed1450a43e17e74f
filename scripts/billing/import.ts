import { parseArgs } from "node:util";
import { catalog } from "@/config/plans";
import { type Adoption, adoptSubscribers, type ListedPrice, listProviderPrices } from "@/payment";
import { CHANGE, type Command, printJson, printOutcome, progress, providerOf } from "./command";

const CURES: Readonly<Record<Adoption["outcome"], string | null>> = {
  adopted: null,
  known: null,
  no_user: "No user has this address. Run this again once they have registered and verified it.",
  unverified: "The user has not verified this address yet.",
  other_customer: "The user is another customer there already. Assign the event in the admin panel's inbox.",
  unknown_price: "Their price is not in config/plans.ts. Pin it there, and run this again.",
};

function entriesOf(provider: string, prices: ListedPrice[]): string[] {
  const taken = new Set<string>();
  return prices.map(({ priceId, name, amount, currency, interval }) => {
    if (interval === "other" || currency !== catalog.currency || amount === 0)
      return `// Left out: ${JSON.stringify(name)} (${priceId}) is free, not in ${catalog.currency}, or not fixed by the month or year.`;
    const words =
      name
        .normalize("NFKD")
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.join("-") ?? "";
    const plan = /^[a-z]/.test(words) ? words : ["plan", words].filter(Boolean).join("-");
    const base = interval ? `${plan}-${interval}ly` : plan;
    let slug = base;
    for (let number = 2; taken.has(slug); number++) slug = `${base}-${number}`;
    taken.add(slug);
    const kind = interval ? `type: "subscription", plan: "${plan}", interval: "${interval}"` : 'type: "one-time"';
    return `"${slug}": { ${kind}, amount: ${amount}, providerIds: { ${provider}: ${JSON.stringify(priceId)} } },`;
  });
}

export const importCommand: Command = {
  usage: "[--provider <name>] [--subscribers [--apply]] [--json]",
  summary:
    "Prints a provider's prices as entries for config/plans.ts. With --subscribers, adopts its customers instead.",

  async run(args) {
    const { values } = parseArgs({ args, options: { ...CHANGE, subscribers: { type: "boolean" } } });
    const provider = providerOf(values);
    if (!values.subscribers) {
      const prices = await listProviderPrices(provider);
      if (values.json) return printJson(prices);
      return console.log(
        [
          "// For `prices` in config/plans.ts. Give each `plan` an entry under `plans`.",
          ...entriesOf(provider, prices),
        ].join("\n"),
      );
    }
    const customers = await adoptSubscribers(provider, values.apply, (done) => progress(`${done} customers`));
    progress("");
    if (values.json) return printJson({ applied: values.apply, customers });
    const left = customers.filter(({ outcome }) => CURES[outcome]);
    for (const { customerId, email, outcome } of left)
      console.log(`${customerId}  ${JSON.stringify(email)}  ${CURES[outcome]}`);
    console.log(`${customers.length - left.length} of ${customers.length} customers have an account.`);
    printOutcome(values.apply);
  },
};
