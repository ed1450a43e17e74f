import { html } from "hono/html";
import { productOf } from "../engine/catalog";
import { checkoutLines, needsCard, payCheckout } from "../engine/checkouts";
import { afterUse } from "../engine/discounts";
import { buildLine, mainLine, totalsOf } from "../engine/lines";
import { formatMoney } from "../money";
import type { Page } from "./page";
import { alert, backLink, cardField, formatDate, layout, lineList, notice, testCards } from "./parts";

export const checkoutPage: Page = {
  exists: ({ engine }, id) => engine.checkouts.find(id) !== undefined,

  view({ engine }, id, rejection) {
    const checkout = engine.checkouts.get(id);
    const back = backLink(checkout.cancelUrl, "Back");
    if (checkout.status === "expired") return notice("This checkout has expired", "Go back and start a new one.", back);
    if (checkout.status === "complete") {
      return notice(
        "This checkout is complete",
        "There is nothing more to pay.",
        html`<a href="${checkout.successUrl}">Continue</a>`,
      );
    }

    const lines = checkoutLines(engine, checkout);
    const main = mainLine(lines);
    const { total, currency } = totalsOf(engine, lines);
    const { name } = productOf(engine, main.priceId);
    const renewal = buildLine(engine, main, {
      kind: "full",
      taxed: checkout.taxed,
      discountId: afterUse(engine, checkout.discountId),
      period: null,
    });
    const terms = main.period
      ? `Then ${formatMoney(renewal.amount - renewal.discount + renewal.tax, currency)} a ${engine.prices.get(main.priceId).interval} from ${formatDate(main.period.end)}`
      : "One-time payment";
    const isTrial = main.kind === "trial";
    const asksForCard = needsCard(engine, checkout);
    return layout(
      "Checkout",
      html`${back}
      <section>
        <h1>${main.period ? "Subscribe to" : "Buy"} ${name}</h1>
        <div>
          <p class="amount">${isTrial && total === 0 ? `${checkout.trialDays}-day free trial` : formatMoney(total, currency)}</p>
          <p class="muted">${terms}</p>
        </div>
        ${lineList(engine, lines)}
        <form method="post">
          ${asksForCard && cardField(rejection)}
          ${alert(rejection)}
          <button class="primary">${isTrial ? "Start trial" : `Pay ${formatMoney(total, currency)}`}</button>
        </form>
        <p class="muted">Paying as ${engine.customers.get(checkout.customerId).email || "a guest"}</p>
      </section>
      ${asksForCard && testCards()}`,
    );
  },

  submit({ engine }, id, { card = "" }) {
    const { status, successUrl } = engine.checkouts.get(id);
    // The second half of a double click ends where the first one does.
    if (status !== "complete") payCheckout(engine, id, card);
    return { redirect: new URL(successUrl).href };
  },
};
