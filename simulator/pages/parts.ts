import { html, raw } from "hono/html";
import { CARD_NOTES, CARDS } from "../engine/cards";
import { describeLine, totalsOf } from "../engine/lines";
import type { Engine, Line } from "../engine/model";
import { formatMoney } from "../money";
import { STYLES } from "./styles";

export type Html = ReturnType<typeof html>;

/** A form that came back unaccepted. */
export interface Rejection {
  message: string;
  card: string | undefined;
}

export const PAYMENT_WORDS = { paid: "Paid", pending: "Processing", failed: "Payment failed", void: "Void" };

const DATE = new Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeZone: "UTC" });

export function formatDate(ms: number): string {
  return DATE.format(ms);
}

export function layout(title: string, content: Html): Html {
  return html`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,">
    <title>${title} · Simulation</title>
    <style>${raw(STYLES)}</style>
  </head>
  <body>
    <header><strong>Simulation.</strong> No money moves. Never enter a real card.</header>
    <main>${content}</main>
  </body>
</html>`;
}

export function notice(title: string, text: string, link: Html | null = null): Html {
  return layout(title, html`<section><h1>${title}</h1><p>${text}</p>${link}</section>`);
}

export function backLink(url: string | null, label: string): Html | null {
  return url ? html`<a class="back" href="${url}"><span aria-hidden="true">←</span> ${label}</a>` : null;
}

export function alert(rejection: Rejection | undefined): Html | null {
  return rejection ? html`<p role="alert">${rejection.message}</p>` : null;
}

export function spaced(card: string): string {
  return card.replace(/\d{4}(?=\d)/g, "$& ");
}

export function cardField(rejection: Rejection | undefined): Html {
  return html`<div>
    <label for="card">Card number</label>
    <input id="card" name="card" inputmode="numeric" autocomplete="off" required value="${rejection?.card ?? spaced(CARDS.pays)}">
  </div>`;
}

export function testCards(): Html {
  const rows = Object.entries(CARD_NOTES).map(
    ([card, note]) => html`<li><code>${spaced(card)}</code><span class="muted">${note}</span></li>`,
  );
  return html`<section><h2>Test cards</h2><ul class="wrap">${rows}</ul></section>`;
}

export function lineList(engine: Engine, lines: Line[]): Html {
  const { currency, discount, tax, total } = totalsOf(engine, lines);
  const rows = lines.map((line) => {
    const period =
      line.period && html`<small>${formatDate(line.period.start)} – ${formatDate(line.period.end)}</small>`;
    return html`<li><span>${describeLine(engine, line)}${period}</span><span>${formatMoney(line.amount, currency)}</span></li>`;
  });
  return html`<ul>
    ${rows}
    ${discount !== 0 && html`<li><span>Discount</span><span>${formatMoney(-discount, currency)}</span></li>`}
    ${tax !== 0 && html`<li><span>Tax</span><span>${formatMoney(tax, currency)}</span></li>`}
    <li class="total"><span>Total</span><span>${formatMoney(total, currency)}</span></li>
  </ul>`;
}
