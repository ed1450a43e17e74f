import { randomBytes } from "node:crypto";
import type { Executor } from "@/db";
import type { PaymentRow } from "@/db/rows";
import { licences } from "@/db/schema";

/** No letter that looks like a digit. */
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

function grouped(letters: string): string {
  return letters.replace(/(.{5})(?=.)/g, "$1-");
}

/** A key as it is stored, however it was typed. */
export function tidyKey(typed: string): string {
  return grouped(
    typed
      .normalize("NFKC")
      .toUpperCase()
      .replace(/O/g, "0")
      .replace(/[IL]/g, "1")
      .replace(/[^0-9A-Z]/g, ""),
  );
}

/** In the transaction that records the payment. */
export async function issueLicence(tx: Executor, { id, accountId, terms, quantity }: PaymentRow): Promise<void> {
  const price = terms?.price;
  if (price?.type !== "one-time" || !price.licence) return;
  const key = grouped(Array.from(randomBytes(25), (byte) => ALPHABET[byte % 32]).join(""));
  await tx
    .insert(licences)
    .values({ accountId, paymentId: id, key, activationLimit: price.licence.activations * quantity });
}
