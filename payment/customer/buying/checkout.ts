import "server-only";
import { isDeepStrictEqual } from "node:util";
import { eq } from "drizzle-orm";
import { findPrice, getPlan, type Price } from "@/config/catalog";
import { site } from "@/config/site";
import { db } from "@/db";
import { createId } from "@/db/ids";
import type { SaleTerms } from "@/db/rows";
import { checkouts } from "@/db/schema";
import type { AccountFacts } from "../../model/account";
import type { Capability, CheckoutRequest, Contact } from "../../model/adapter";
import { now } from "../../model/clock";
import { BillingError } from "../../model/errors";
import {
  capabilitiesOf,
  defaultProvider,
  method,
  openProvider,
  type Provider,
  sellingProviders,
} from "../../providers/registry";
import { deriveEntitlements } from "../../rules/entitlements";
import { heldSubscriptions } from "../../rules/held";
import { purchasedPrices } from "../../rules/limits";
import { saleTerms } from "../../rules/terms";
import { readFacts } from "../../store/account";
import { presentEdition, readEditions } from "../../store/editions";
import { withLease } from "../../store/lease";
import { anyHadTrial, linkPerson } from "../../store/people";
import { idToSell } from "../../store/prices";
import { ensureCustomer } from "../customers";
import { pageUrl } from "../pages";
import { closeRivalGifts, relatedAccounts, requireUseLeft } from "./once";
import { closeCheckout, grantsPlan, type OpenCheckout, openCheckouts } from "./open-checkouts";
import { priceOrder, type QuoteOptions } from "./quote";
import { providerDiscountId } from "./redeem";

export interface CheckoutOptions extends QuoteOptions {
  /** The provider addresses its receipts to this person. */
  contact: Contact;
  /** One of `sellingProviders()`. The default is the first. */
  provider?: string | undefined;
  /** Stored with the checkout, and sent as metadata to providers that take it. */
  attribution?: CheckoutRequest["attribution"];
}

/** Not every provider says when a checkout has expired. None lets one expire this soon. */
const REUSE_MS = 25 * 60_000;

type Order = Omit<
  CheckoutRequest,
  "accountId" | "reference" | "customerId" | "contact" | "successUrl" | "cancelUrl" | "payUrl"
>;

/** Where to send the buyer: the provider's checkout, or for a subscriber our page for changing plans. */
export async function createCheckoutSession(accountId: string, options: CheckoutOptions): Promise<{ url: string }> {
  const { price, quote, discount } = await priceOrder(accountId, options);
  const { quantity, currency } = quote;
  const locale = options.locale ?? site.defaultLocale;
  const amount = quote.unitAmount - quote.credit;
  const custom = amount === price.amount ? null : { amount, currency };
  const name = options.provider ?? defaultProvider();
  if (!sellingProviders().includes(name)) throw new BillingError("invalid_input", { field: "provider" });
  const provider = await openProvider(name);
  const can = (capability: Capability): boolean => capabilitiesOf(name).includes(capability);
  if ((custom && !can("customAmount")) || (quantity > 1 && !can("seats"))) throw new BillingError("unsupported");

  return withLease(accountId, async () => {
    const isRival = (other: OpenCheckout): boolean =>
      other.accountId === accountId &&
      (other.priceSlug === price.slug || (price.plan !== undefined && grantsPlan(other)));
    const rivals = await openCheckouts(accountId, isRival);
    const account = await readFacts(accountId);
    if (price.type === "subscription" && isSubscribed(account)) {
      return {
        url: pageUrl(locale, `/settings/billing?change=${price.slug}${options.quantity ? `&seats=${quantity}` : ""}`),
      };
    }
    const { access } = deriveEntitlements(account, now());
    if (
      price.plan &&
      purchasedPrices(account).some(
        ({ slug, plan }) => slug === price.slug || (plan === price.plan && !findPrice(slug)),
      )
    )
      throw new BillingError("already_owned");
    if (price.plan && awaitsPayment(account, price)) throw new BillingError("payment_pending");

    if (can("store")) {
      await ensureCustomer(provider, accountId, options.contact);
      throw new BillingError("buy_in_app");
    }
    const offersTrial =
      price.type === "subscription" && access.trialAvailable ? (getPlan(price.plan).trialDays ?? 0) : 0;
    const related = offersTrial || discount ? await relatedAccounts(accountId, options.contact) : [];
    await closeRivalGifts(related, { trial: offersTrial > 0, discountId: discount?.id }, isRival);
    if (discount) await requireUseLeft(discount, related);
    const trialDays = offersTrial && !(await anyHadTrial(db, related)) ? offersTrial : 0;
    const priceId = await idToSell(provider, price, trialDays);
    const discountId = discount && (await providerDiscountId(provider, discount));
    const order: Order = { type: price.type, priceId, quantity, custom, discountId, trialDays, locale };
    const sale = saleTerms((await readEditions(db)).at(-1) ?? presentEdition(), price);
    const reusable = rivals.find(
      (rival) =>
        rival.provider === name &&
        rival.terms === JSON.stringify(order) &&
        isDeepStrictEqual(rival.sale, JSON.parse(JSON.stringify(sale))) &&
        Date.now() - +rival.createdAt < REUSE_MS,
    );
    for (const rival of rivals) if (rival !== reusable) await closeCheckout(rival);
    return {
      url:
        reusable?.url ??
        (await startCheckout(
          provider,
          { accountId, priceSlug: price.slug, discountId: discount?.id, sale },
          order,
          options,
        )),
    };
  });
}

/** An `incomplete` subscription was never paid, and must not keep its buyer from trying again. */
function isSubscribed(account: AccountFacts): boolean {
  return heldSubscriptions(account, now()).some(({ status }) => status !== "incomplete");
}

/** A bank payment for this is on its way, or a subscription is paid and its snapshot has not arrived yet. */
function awaitsPayment({ payments, subscriptions }: AccountFacts, price: Price): boolean {
  return payments.some((payment) => {
    if (price.type === "one-time") return payment.priceSlug === price.slug && payment.status === "pending";
    if (payment.reason !== "subscription_start" && payment.reason !== "trial") return false;
    const status =
      subscriptions.find(({ providerId }) => providerId === payment.subscriptionId)?.status ?? "incomplete";
    return status === "incomplete" && (payment.status === "paid" || payment.status === "pending");
  });
}

async function startCheckout(
  provider: Provider,
  ours: { accountId: string; priceSlug: string; discountId: string | undefined; sale: SaleTerms },
  order: Order,
  { contact, attribution }: CheckoutOptions,
): Promise<string> {
  const create = method(provider, "createCheckout");
  const customerId = await ensureCustomer(provider, ours.accountId, contact);
  await linkPerson(db, contact.email, [ours.accountId]);
  const id = createId("chk");
  // Stored first, so that no event can name a reference that we do not have.
  await db.insert(checkouts).values({
    id,
    ...ours,
    provider: provider.name,
    mode: provider.mode,
    terms: JSON.stringify(order),
    attribution,
  });
  const created = await create({
    ...order,
    accountId: ours.accountId,
    reference: id,
    customerId,
    contact,
    attribution,
    successUrl: pageUrl(order.locale, `/checkout/success?checkout=${id}`),
    cancelUrl: pageUrl(order.locale, "/checkout/cancel"),
    payUrl: pageUrl(order.locale, `/checkout/${provider.name}`),
  });
  await db.update(checkouts).set({ providerId: created.id, url: created.url }).where(eq(checkouts.id, id));
  return created.url;
}
