import type Stripe from "stripe";
import { seconds } from "../../../engine/time";

/** The fields of an object that the simulator has no use for. The SDK's types still check that each may be null. */
export function nulls<const Key extends string>(keys: Key): Record<Words<Key>, null> {
  return Object.fromEntries(keys.split(" ").map((key) => [key, null])) as Record<Words<Key>, null>;
}

type Words<Text extends string, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | Text;

/** Decimals travel as strings; the SDK turns them into its own type on arrival. */
export function decimal(value: number): Stripe.Decimal {
  return String(value) as unknown as Stripe.Decimal;
}

export function secondsOrNull(ms: number | null | undefined): number | null {
  return typeof ms === "number" ? seconds(ms) : null;
}

export function automaticTax(enabled: boolean): Stripe.Checkout.Session.AutomaticTax & Stripe.Invoice.AutomaticTax {
  if (!enabled) return { enabled, ...nulls("disabled_reason liability provider status") };
  return { enabled, disabled_reason: null, liability: { type: "self" }, provider: "stripe", status: "complete" };
}
