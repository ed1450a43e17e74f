import type { Result } from "@/components/form/result";
import type { CheckoutView } from "@/payment";

export interface CheckoutProgress {
  status: CheckoutView["status"] | "slow" | "missing";
  priceSlug?: string;
}

/** The pause after each look: about two and a half minutes in all. */
const PAUSES_MS = [500, 1000, 1500, 2000, 3000, 4000, 8000, 10_000, 30_000, 30_000, 60_000];
const LOOKS_BEFORE_SLOW = 7;
const MISSING = ["not_found", "invalid_input", "unauthorized", "forbidden"];

/** Reports a checkout's progress until it is settled or the pauses run out. A passing failure is looked at again. */
export async function* watchCheckout(
  read: () => Promise<Result<CheckoutView>>,
  pauses: number[] = PAUSES_MS,
): AsyncGenerator<CheckoutProgress> {
  let last: CheckoutProgress = { status: "open" };
  for (const [look, pause] of [...pauses, 0].entries()) {
    const result = await read();
    if (result.ok) last = result.data;
    else if (MISSING.includes(result.error.code)) last = { status: "missing" };

    yield last.status === "open" && look >= LOOKS_BEFORE_SLOW ? { ...last, status: "slow" } : last;
    if (last.status !== "open" && last.status !== "pending") return;
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}
