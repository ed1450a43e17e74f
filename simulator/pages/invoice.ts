import { html } from "hono/html";
import { chargeOutcome, readCard } from "../engine/cards";
import { collect } from "../engine/collection";
import { isProcessing, paymentStatus } from "../engine/invoices";
import { formatMoney } from "../money";
import type { Page } from "./page";
import { alert, cardField, formatDate, type Html, layout, lineList, PAYMENT_WORDS, testCards } from "./parts";

export const invoicePage: Page = {
  exists: ({ engine }, id) => engine.invoices.find(id) !== undefined,

  view({ engine }, id, rejection) {
    const invoice = engine.invoices.get(id);
    const { due, total, currency, retryAt } = invoice;
    const processing = isProcessing(engine, invoice);
    const payable = invoice.status === "open" && !processing;
    const credit = formatMoney(Math.abs(total - due), currency);
    return layout(
      "Invoice",
      html`<section>
        <div>
          <h1>Invoice ${invoice.number}</h1>
          <p class="muted">${formatDate(invoice.createdAt)} · ${engine.customers.get(invoice.customerId).email}</p>
        </div>
        <div>
          <p class="amount">${formatMoney(due, currency)}</p>
          <p>${PAYMENT_WORDS[processing ? "pending" : paymentStatus(engine, invoice)]}${retryAt !== null && `. Next attempt on ${formatDate(retryAt)}.`}</p>
        </div>
        ${lineList(engine, invoice.lines)}
        ${total !== due && html`<p class="muted">${credit} was ${total < 0 ? "added to" : "taken from"} your credit.</p>`}
        ${alert(rejection)}
        ${payable && html`<form method="post">${cardField(rejection)}<button class="primary">Pay ${formatMoney(due, currency)}</button></form>`}
      </section>
      ${payable && testCards()}`,
    );
  },

  submit(provider, id, { card: typed = "", authenticated }) {
    const { engine } = provider;
    if (engine.invoices.get(id).status === "paid") return {};
    const card = readCard(typed);
    if (!authenticated && chargeOutcome(card, "on_session") === "needs_authentication")
      return { show: challenge(card) };
    // Shown rather than thrown, because the failed charge has to stay in the books.
    if (collect(engine, id, "authenticated", card) !== "declined") return {};
    return {
      show: invoicePage.view(provider, id, { message: "The card was declined. Try another card.", card: typed }),
    };
  },
};

function challenge(card: string): Html {
  return layout(
    "3-D Secure",
    html`<section>
      <h1>3-D Secure</h1>
      <p>The bank asks you to confirm this payment with the card ending in ${card.slice(-4)}.</p>
      <form method="post">
        <input type="hidden" name="card" value="${card}">
        <button class="primary" name="authenticated" value="yes">Confirm payment</button>
      </form>
      <a href="">Back to the invoice</a>
    </section>`,
  );
}
