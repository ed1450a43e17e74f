import type { Charge } from "./model";
import { Refusal } from "./refusal";

/** `authenticated` is a customer on the provider's own page, who has passed any challenge. */
export type Occasion = "checkout" | "on_session" | "authenticated" | "off_session";

export const CARDS = {
  pays: "4242424242424242",
  declined: "4000000000000002",
  failsLater: "4000000000000341",
  authenticates: "4000000000003220",
  bankPays: "4000000000007007",
  bankFails: "4000000000007015",
} as const;

export const CARD_NOTES: Record<string, string> = {
  [CARDS.pays]: "Pays",
  [CARDS.declined]: "Is declined",
  [CARDS.failsLater]: "Pays now, fails later charges",
  [CARDS.authenticates]: "Pays now, asks for 3-D Secure later",
  [CARDS.bankPays]: "Bank debit, succeeds after 3 days",
  [CARDS.bankFails]: "Bank debit, fails after 3 days",
};

export function readCard(typed: string): string {
  const card = typed.normalize("NFKC").replace(/[\s\p{Pd}]/gu, "");
  if (Object.hasOwn(CARD_NOTES, card)) return card;
  // The message leaves out what was typed, which may be someone's real card.
  throw new Refusal(`That is not a test card. Use one of them, such as ${CARDS.pays}.`);
}

/** A card that may be saved: providers check one with its bank first. */
export function acceptCard(typed: string): string {
  const card = readCard(typed);
  if (card === CARDS.declined) throw new Refusal("The card was declined. Try another card.");
  return card;
}

export function chargeOutcome(card: string, occasion: Occasion): Charge["status"] {
  switch (card) {
    case CARDS.pays:
      return "succeeded";
    case CARDS.failsLater:
      return occasion === "checkout" ? "succeeded" : "declined";
    case CARDS.authenticates:
      return occasion === "on_session" ? "needs_authentication" : "succeeded";
    case CARDS.bankPays:
    case CARDS.bankFails:
      return "processing";
    default:
      return "declined";
  }
}
