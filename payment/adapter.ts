import type { Interval } from "@/config/define-catalog";
import type { Fact, Lookup, Translation } from "./facts";

/** The simulator, a provider's sandbox, or real money. */
export type Mode = "local" | "test" | "live";

/** What is known of a provider without loading its SDK. */
export interface ProviderSettings {
  keyVariable: string;
  /** Holds one secret, or several with commas between them while one is rotated. */
  webhookSecretVariable: string;
  /** Undefined while the provider has no keys. */
  mode(): Mode | undefined;
  load(): Promise<Adapter>;
}

export interface Delivery {
  body: Uint8Array<ArrayBuffer>;
  headers: Headers;
}

export type Verdict = "valid" | "expired" | "mismatch";

export interface Envelope {
  id: string;
  type: string;
  /** Null where the payload does not say, and each mode has secrets of its own. */
  live: boolean | null;
}

export interface Contact {
  email: string;
  name: string;
}

export interface CheckoutRequest {
  /** Our checkout's id. It must come back in `Owner.reference`, and it makes a repeated call harmless. */
  reference: string;
  type: "subscription" | "one-time";
  customerId: string | null;
  contact: Contact;
  priceId: string;
  quantity: number;
  /** Replaces the price's own amount. */
  custom: { amount: number; currency: string } | null;
  trialDays: number;
  locale: string;
  successUrl: string;
  cancelUrl: string;
}

export interface PortalRequest {
  customerId: string;
  locale: string;
  returnUrl: string;
}

export interface PublishedPrice {
  priceId: string;
  productId: string;
}

export interface PriceRequest {
  slug: string;
  product: { slug: string; name: string };
  amount: number;
  currency: string;
  interval: Interval | null;
  perSeat: boolean;
}

/** Turns what one provider says into facts. What the provider cannot do is an absent method. */
export interface Adapter {
  verify(delivery: Delivery, secrets: readonly string[]): Promise<Verdict>;
  identify(payload: unknown, delivery: Delivery): Envelope | Promise<Envelope>;
  /** Pure. Throws `UnreadablePayloadError` rather than guess. */
  translate(payload: unknown): Translation;
  /** Wraps a saved API reply as the events that would carry it, for `billing inspect`. */
  asEvents?(saved: unknown): unknown[];
  /** The provider's present word on something, with whatever it takes to place it. */
  read(lookup: Lookup): Promise<Fact[]>;

  createCustomer?(accountId: string, contact: Contact): Promise<string>;
  createCheckout?(request: CheckoutRequest): Promise<{ id: string; url: string }>;
  expireCheckout?(id: string): Promise<void>;
  createPortal?(request: PortalRequest): Promise<string>;

  /** Finds the price at the provider, or creates it. */
  publishPrice?(request: PriceRequest): Promise<PublishedPrice>;
}
