import { html } from "hono/html";
import type { Provider } from "../dialects/dialect";
import { backLink, type Html, layout, testCards } from "./parts";

const SHOWN_CHECKOUTS = 10;

export function homePage(providers: Provider[], now: number, appUrl: string): Html {
  const open = providers.flatMap(({ name, engine, host }) =>
    engine.checkouts
      .all()
      .filter(({ status }) => status === "open")
      .slice(-SHOWN_CHECKOUTS)
      .reverse()
      .map(({ id, customerId }) => {
        const label = engine.customers.get(customerId).email || customerId;
        return html`<li><a href="${host.pageUrl("checkout", id)}">${label}</a><span class="muted">${name}</span></li>`;
      }),
  );
  return layout(
    "Payment simulator",
    html`${backLink(appUrl, "Open the app")}
    <section>
      <h1>Payment simulator</h1>
      <p>It stands in for the payment provider: it answers the app's API calls and sends it signed webhooks.</p>
      <p>Mail that the app sends is caught in the <a href="/mailbox">mailbox</a>.</p>
      <ul class="wrap">
        <li><span class="muted">Simulated time</span><span>${new Date(now).toUTCString()}</span></li>
        <li><span class="muted">Providers</span><span>${providers.map(({ name }) => name).join(", ")}</span></li>
      </ul>
    </section>
    <section>
      <h2>Open checkouts</h2>
      ${open.length > 0 ? html`<ul>${open}</ul>` : html`<p class="muted">None. Pick a plan in the app to start one.</p>`}
    </section>
    <section>
      <h2>Commands</h2>
      <p><code>npm run simulator -- pay &lt;email&gt;</code><small>Pays that customer's open checkout.</small></p>
      <p><code>npm run simulator -- advance 31d</code><small>Moves the clock: trials end, renewals are charged, retries run.</small></p>
    </section>
    ${testCards()}`,
  );
}
