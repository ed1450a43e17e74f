import { parseArgs } from "node:util";
import { formatMoney, parseAmount } from "@/config/money";
import { catalog } from "@/config/plans";
import { site } from "@/config/site";
import { toPublicError } from "@/lib/errors";
import { archiveDiscount, BillingError, checkDiscount, createDiscount, listDiscounts } from "@/payment";
import { type Command, printJson } from "./command";

const text = { type: "string" } as const;
const flag = { type: "boolean" } as const;
const OPTIONS = {
  percent: text,
  amount: text,
  expires: text,
  limit: text,
  "per-person": text,
  products: text,
  recurring: flag,
  archive: flag,
  apply: flag,
  json: flag,
};

async function list(json: boolean | undefined): Promise<void> {
  const all = await listDiscounts();
  if (json) return printJson(all);
  for (const { code, percentOff, amountOff, currency, redemptions, maxRedemptions, archivedAt } of all) {
    const off = amountOff ? formatMoney(amountOff, currency, "en") : `${percentOff}%`;
    console.log(
      `${code.padEnd(20)} ${off.padEnd(10)} ${redemptions} of ${maxRedemptions ?? "any"} redeemed${archivedAt ? ", archived" : ""}`,
    );
  }
  if (all.length === 0) console.log("There are no discounts.");
}

export const discount: Command = {
  usage:
    "[<code> (--percent 20 | --amount 5.00 | --archive) [--recurring] [--expires 2027-03-31] [--limit 100] [--per-person 1] [--products pro,lifetime] [--apply]] [--json]",
  summary: "Lists the discount codes, or makes or archives one. A preview until --apply.",

  async run(args) {
    const {
      values,
      positionals: [code],
    } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (!code) return list(values.json);
    const number = (typed: string | undefined): number | undefined =>
      typed === undefined ? undefined : Number(typed.replace(/%$/, ""));
    const options = {
      code,
      percentOff: number(values.percent),
      amountOff: values.amount === undefined ? undefined : (parseAmount(values.amount, catalog.currency) ?? Number.NaN),
      recurring: values.recurring,
      maxRedemptions: number(values.limit),
      perPerson: number(values["per-person"]),
      // A day counts to its end.
      expiresAt: values.expires ? new Date(values.expires.replace(/^[\d-]{10}$/, "$&T23:59:59Z")) : undefined,
      products: values.products
        ?.toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean),
    };
    try {
      if (values.archive) await (values.apply && archiveDiscount(code));
      else await (values.apply ? createDiscount : checkDiscount)(options);
    } catch (error) {
      throw error instanceof BillingError ? new Error((await toPublicError(error, site.defaultLocale)).message) : error;
    }
    if (values.json) return printJson({ ...options, applied: values.apply ?? false });
    console.log(
      values.apply ? `${values.archive ? "Archived" : "Made"} ${code}.` : "This is a preview. Add --apply to do it.",
    );
  },
};
