import { getPlan, listPrices, type Price, SEATS } from "@/config/catalog";
import { db } from "@/db";
import { users } from "@/db/schema";
import { accountOf, type Billing, BillingError, billingFor, now } from "@/payment";
import { CARDS } from "@/simulator/engine/cards";
import { seeded } from "../lib/random";

export const DAYS = 90;

/** Runs a command of the simulator, and returns once its webhooks are in. False if the simulator refuses it. */
export type Simulate = (command: string, input: object) => Promise<boolean>;

interface Buyer {
  email: string;
  billing: Billing;
}

/** A business that grows for 90 days, with the upgrades, failed cards, refunds and cancellations of a real one. */
export async function playDemo(simulate: Simulate, onDay: (day: number) => void = () => {}): Promise<string[]> {
  const random = seeded(7);
  const recurring = listPrices().filter((price) => price.type === "subscription");
  const monthly = recurring.filter(({ interval }) => interval === "month");
  const once = listPrices().filter(({ type }) => type === "one-time");
  const buyers: Buyer[] = [];

  /** One of those, or of any kind where the catalog has none. */
  const pickPrice = (preferred: Price[]): Price | undefined =>
    random.pick(preferred.length > 0 ? preferred : listPrices());

  async function signUp(): Promise<void> {
    const number = buyers.length + 1;
    const row = {
      name: `Demo customer ${number}`,
      email: `customer${number}@demo.example`,
      emailVerified: true,
      createdAt: now(),
    };
    const [contact] = await db.insert(users).values(row).returning();
    if (!contact) return;
    const billing = billingFor(await accountOf({ userId: contact.id }));
    buyers.push({ email: contact.email, billing });
    const price = random.chance(0.2)
      ? undefined
      : pickPrice(random.chance(0.12) ? once : random.chance(0.85) ? monthly : recurring);
    if (!price) return void (await billing.getState());
    const quantity =
      price.type === "subscription" && getPlan(price.plan).perSeat
        ? Number(getPlan(price.plan).limits[SEATS]) + random.pick([0, 1, 2])
        : undefined;
    await billing.createCheckoutSession({ priceSlug: price.slug, quantity, contact });
    await simulate("pay", { email: contact.email, card: random.chance(0.12) ? CARDS.failsLater : CARDS.pays });
  }

  async function liveADay({ email, billing }: Buyer): Promise<unknown> {
    const { currentSubscription: subscription, credits } = await billing.getState();
    if (subscription?.status === "past_due")
      return random.chance(0.25) && simulate("card", { email, card: CARDS.pays });
    if (!subscription || subscription.cancelAt) return;
    if (random.chance(subscription.status === "trialing" ? 0.025 : 0.003)) return billing.cancelSubscription();
    if (random.chance(0.005))
      return billing.adjustSubscription({ priceSlug: random.pick(monthly.length > 0 ? monthly : recurring).slug });
    if (random.chance(0.0015)) return simulate("refund", { email });
    if (random.chance(0.0004)) return simulate("dispute", { email });
    if (random.chance(0.1) && credits.available > 40)
      return billing.spendCredits({
        amount: random.pick([5, 20, 40]),
        idempotencyKey: crypto.randomUUID(),
      });
  }

  // A declined upgrade, or something that this provider cannot do, is part of life.
  const tolerate = (error: unknown): void => {
    if (!(error instanceof BillingError) || error.code.startsWith("provider_")) throw error;
  };
  for (let day = 1; day <= DAYS; day++) {
    for (const buyer of buyers) await liveADay(buyer).catch(tolerate);
    for (let visitors = 3; visitors > 0; visitors--)
      if (random.chance(0.2 + (0.3 * day) / DAYS)) await signUp().catch(tolerate);
    await simulate("advance", { duration: day < DAYS ? "1d" : "1h" });
    onDay(day);
  }
  return buyers.map(({ email }) => email);
}
