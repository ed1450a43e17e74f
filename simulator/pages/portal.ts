import { html } from "hono/html";
import type { Provider } from "../dialects/dialect";
import { productOf } from "../engine/catalog";
import { replaceCard } from "../engine/collection";
import { paymentStatus } from "../engine/invoices";
import type { Engine, Invoice, Subscription } from "../engine/model";
import { Refusal } from "../engine/refusal";
import { cancelSubscription, uncancelSubscription } from "../engine/subscriptions";
import { formatMoney } from "../money";
import type { Page } from "./page";
import { alert, backLink, cardField, formatDate, type Html, layout, PAYMENT_WORDS, testCards } from "./parts";

const STATUS_WORDS: Record<Subscription["status"], string> = {
  incomplete: "Awaiting payment",
  trialing: "On trial",
  active: "Active",
  past_due: "Payment failed",
  paused: "Paused",
  canceled: "Canceled",
};

export const portalPage: Page = {
  exists: ({ host }, id) => host.portals.find(id) !== undefined,

  view(provider, id, rejection) {
    const { engine, host } = provider;
    const { customerId, returnUrl } = host.portals.get(id);
    const { email, card } = engine.customers.get(customerId);
    const subscriptions = engine.subscriptions.group(customerId).filter(({ status }) => status !== "canceled");
    const invoices = engine.invoices.group(customerId).reverse();
    return layout(
      "Billing portal",
      html`${backLink(returnUrl, "Return to the app")}
      <div><h1>Billing portal</h1><p class="muted">${email}</p></div>
      ${alert(rejection)}
      ${subscriptions.map((subscription) => subscriptionCard(engine, subscription))}
      ${subscriptions.length === 0 && html`<section><h2>Subscription</h2><p class="muted">You have no subscription.</p></section>`}
      <section>
        <div><h2>Payment method</h2><p class="muted">${card ? `Card ending in ${card.slice(-4)}` : "No card is saved."}</p></div>
        <form method="post">${cardField(rejection)}<button name="action" value="card">Update card</button></form>
      </section>
      <section>
        <h2>Invoices</h2>
        ${invoices.length > 0 ? html`<ul>${invoices.map((row) => invoiceRow(provider, row))}</ul>` : html`<p class="muted">No invoices yet.</p>`}
      </section>
      ${testCards()}`,
    );
  },

  submit({ engine, host }, id, { action, card = "", subscription: subscriptionId = "" }) {
    const { customerId } = host.portals.get(id);
    if (action === "card") {
      replaceCard(engine, customerId, card);
      return {};
    }
    const subscription = engine.subscriptions.find(subscriptionId);
    if (subscription?.customerId !== customerId) throw new Refusal("That subscription is not yours.");
    // The portal names the date rather than "the end of the period", which is what trips up integrations.
    const when = subscription.period.end > engine.now() ? subscription.period.end : "now";
    if (action === "cancel") cancelSubscription(engine, subscription.id, when);
    else if (action === "uncancel") uncancelSubscription(engine, subscription.id);
    else throw new Refusal("The portal has no such action.");
    return {};
  },
};

function subscriptionCard(engine: Engine, subscription: Subscription): Html {
  const { id, status, priceId, quantity, cancellation, period, taxed } = subscription;
  const { amount, currency, interval } = engine.prices.get(priceId);
  const renewal = status === "paused" ? "Nothing is billed" : `Renews on ${formatDate(period.end)}`;
  return html`<section>
    <div>
      <h2>${quantity > 1 && `${quantity} × `}${productOf(engine, priceId).name}</h2>
      <p><span class="amount">${formatMoney(amount * quantity, currency)}</span> a ${interval}${taxed && ", plus tax"}</p>
      <p class="muted">${STATUS_WORDS[status]} · ${cancellation ? `Cancels on ${formatDate(cancellation.at)}` : renewal}</p>
    </div>
    <form method="post">
      <input type="hidden" name="subscription" value="${id}">
      <button name="action" value="${cancellation ? "uncancel" : "cancel"}">${cancellation ? "Keep" : "Cancel"} subscription</button>
    </form>
  </section>`;
}

function invoiceRow({ engine, host }: Provider, invoice: Invoice): Html {
  return html`<li>
    <span>
      <a href="${host.pageUrl("invoice", invoice.id)}">${formatDate(invoice.createdAt)}</a>
      <small>${PAYMENT_WORDS[paymentStatus(engine, invoice)]}</small>
    </span>
    <span>${formatMoney(invoice.due, invoice.currency)}</span>
  </li>`;
}
