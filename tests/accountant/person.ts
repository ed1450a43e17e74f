import { randomUUID } from "node:crypto";
import { createEmailVerificationToken } from "better-auth/api";
import { makeSignature } from "better-auth/crypto";
import { env } from "@/config/env";
import { getAuth } from "@/lib/auth";
import { accountOf, BillingError, billingFor, createDiscount, grantPlan, unusedAmount } from "@/payment";
import { CARDS } from "@/simulator";
import { Refusal } from "@/simulator/engine/refusal";
import { call } from "../support/customer";
import { judgeChange, judgeCheckout, judgePerson, judgeUse, judgeWorkspace } from "./judge";
import { CODES, METER } from "./offers";
import { DAY } from "./worth";

/** No answer to a step that makes no sense just now is one of these. */
const BROKEN = ["provider_unavailable", "not_published", "busy"];
/** The other dialects have no way to say that a payment is still with the bank. */
const TAKES_DEBITS = ["stripe", "paddle"];
const FLOOD = 900_000_000;

/** Somebody with one address, who takes steps. After each, and after each wait and edit, the judge looks at them. */
export function createPerson(world, shelf) {
  const { simulator } = world;
  const email = `${randomUUID()}@example.com`;
  const person = { email, spaces: [], welcomes: [], faults: new Map(), taken: [] };
  const editions = new Map();
  const now = () => +simulator.now();
  let [user, cookie, space, order, ownCode] = [];

  function note(faults) {
    for (const [kind, check, text] of faults)
      if (!person.faults.has(check)) person.faults.set(check, { kind, check, text });
  }

  async function open(owner) {
    const accountId = await accountOf(owner);
    const lists = { invoices: [], subscriptions: [], orders: [], notes: [], pauses: [], gifts: [], uses: [] };
    person.spaces.push({ ...owner, ...lists, accountId, billing: billingFor(accountId), spent: 0 });
    return person.spaces.at(-1);
  }
  const running = () => person.spaces.filter(({ closed }) => !closed);
  const personal = () => running().find(({ organizationId }) => !organizationId);
  const live = () => space.subscriptions.findLast(({ status }) => status !== "canceled" && status !== "incomplete");

  /** Sorts the provider's books into the workspaces, each invoice with the terms that it was sold on. */
  function readBooks() {
    const books = simulator.books(email);
    for (const own of person.spaces) {
      const sold = (id) => id && own.orders.some(({ subscriptionId }) => subscriptionId === id);
      own.subscriptions = books.subscriptions.filter(({ id }) => sold(id));
      own.invoices = books.invoices
        .filter(
          ({ id, subscriptionId, reason }) =>
            reason !== "usage" && (sold(subscriptionId) || own.orders.some(({ invoiceId }) => invoiceId === id)),
        )
        .map((invoice) => {
          if (!editions.has(invoice.id)) editions.set(invoice.id, shelf.edition());
          return { ...invoice, terms: shelf.terms(invoice.priceId, editions.get(invoice.id)) };
        });
      for (const { id, status, pauseAt } of own.subscriptions)
        if (status === "paused" && !own.pauses.some(({ at }) => at === +pauseAt)) own.pauses.push({ id, at: +pauseAt });
    }
    return books;
  }

  async function auth(path, body) {
    // The app reads its address once, so its origin is that of the process's first world.
    const { status, body: answer } = await call(world, `/api/auth${path}`, {
      body,
      headers: { cookie, origin: env().APP_URL },
    });
    if (status >= 500 || status === 403)
      throw new Error(`${path} was answered with ${status}: ${JSON.stringify(answer)}`);
    if (status >= 400) throw new Refusal(JSON.stringify(answer));
    return answer;
  }

  async function noteWelcome(before) {
    const credits = (await personal().billing.getState()).credits.balance - before;
    person.welcomes.push({ verified: user.emailVerified, credits });
    personal().gifts.push({ amount: credits, expiresAt: Infinity });
  }

  /** Through Better Auth and its hooks, as a sign-in with Google is, since hashing a password would be most of the time. */
  async function register({ verified }) {
    const { internalAdapter } = await getAuth().$context;
    user = await internalAdapter.createUser({ name: "Test Buyer", email, emailVerified: verified });
    const { token } = await internalAdapter.createSession(user.id);
    const signed = `${token}.${await makeSignature(token, env().BETTER_AUTH_SECRET)}`;
    cookie = `better-auth.session_token=${encodeURIComponent(signed)}`;
    space = await open({ userId: user.id });
    await noteWelcome(0);
  }

  async function typed(code) {
    if (code !== "SCARCE") return code;
    if (!ownCode) {
      ownCode = `S${email.slice(0, 8).toUpperCase()}`;
      await createDiscount({ ...CODES.SCARCE, code: ownCode });
    }
    return ownCode;
  }

  async function openCheckout({ price, seats, code, card }) {
    if (order) await attempt(pay).then(person.catchUp);
    const options = { priceSlug: price, quantity: seats, code: await typed(code) };
    const quote = await space.billing.getQuote(options).catch((error) => {
      if (!code || !error.code?.startsWith("code_")) throw error;
    });
    // Somebody whose code is refused buys without it.
    if (!quote) return openCheckout({ price, seats, card });
    const { url } = await space.billing.createCheckoutSession({ ...options, contact: user });
    if (url.includes("/settings/billing")) throw new Refusal("Subscribed already.");
    order = { space, quote, code, card, edition: shelf.edition(), terms: shelf.terms(shelf.priceId(price)) };
  }

  async function pay() {
    if (!order) throw new Refusal("No checkout is open.");
    const paying = order;
    order = undefined;
    const known = new Set(simulator.books(email).invoices.map(({ id }) => id));
    const card = paying.card?.startsWith("bank") && !TAKES_DEBITS.includes(world.provider) ? "pays" : paying.card;
    await simulator.pay(email, { card: CARDS[card] });
    const invoice = simulator.books(email).invoices.find(({ id }) => !known.has(id));
    editions.set(invoice.id, paying.edition);
    paying.space.orders.push({ ...paying, invoiceId: invoice.id, subscriptionId: invoice.subscriptionId });
    note(judgeCheckout(paying, invoice));
    if (invoice.reason === "trial") {
      const { quantity, total } = paying.quote;
      const from = +invoice.period.end;
      const after = paying.space.invoices.length + 1;
      paying.space.promise = {
        subscriptionId: invoice.subscriptionId,
        slug: paying.terms.slug,
        quantity,
        amount: total,
        from,
        after,
      };
    }
  }

  async function change({ price, seats }) {
    const { currentSubscription: shown } = await space.billing.getState();
    const options = { priceSlug: price, quantity: seats };
    const preview = await space.billing.previewAdjustment(options);
    const [subscriptionId, before] = [live().id, space.invoices.length];
    // A slug that is gone from the catalog can only be the subscription's own, or that of its pending change.
    const termsOf = (slug) => shelf.terms(shelf.priceId(slug)) ?? shelf.lastTerms(slug);
    const asked = shown.pendingChange ?? shown;
    const terms = termsOf(price ?? asked.priceSlug);
    const carried = termsOf(asked.priceSlug).perSeat ? asked.quantity : 1;
    const least = shelf.plan(terms.plan).limits.seats;
    const quantity = terms.perSeat ? (seats ?? Math.max(carried, least)) : 1;

    space.promise = undefined;
    space.notes.push({ subscriptionId, terms });
    const { status } = await space.billing.adjustSubscription({ ...options, previewedAt: preview.previewedAt });
    readBooks();
    const issued = space.invoices.slice(before);
    // In the last hours of a period, a scheduled change of term is billed at once. The promise judges that bill.
    if (status !== "scheduled") note(judgeChange(preview, issued));
    // Asking for the present plan again is how a customer withdraws a pending change.
    if (preview.timing === "none" || (status !== "changed" && status !== "scheduled")) return;
    const after = status === "scheduled" ? before : space.invoices.length;
    const [amount, from] = [preview.recurringAmount, +new Date(preview.recurringFrom)];
    space.promise = { subscriptionId, slug: terms.slug, quantity, amount, from, after };
  }

  /** For a step that may rightly replace what the last confirm screen promised. */
  const anew = (step) => (options) => {
    space.promise = undefined;
    return step(options);
  };

  async function cancel({ when }) {
    const charged = live() && !live().cancelAt;
    try {
      await space.billing.cancelSubscription({ when: world.can("cancelNow") ? when : undefined });
    } catch (error) {
      if (!charged || !(error instanceof BillingError)) throw error;
      return note([["sold", "cannot cancel", `cancelling was refused with ${error.message}`]]);
    }
    readBooks();
    if (live() && !live().cancelAt) note([["sold", "cannot cancel", "the subscription goes on after cancelling"]]);
  }

  async function use({ amount }) {
    const { remaining, costMicros } = await space.billing.checkUsageBalance(METER);
    const wanted = {
      one: 1,
      half: remaining / 2,
      "the rest": remaining,
      "too much": remaining + 700,
      "a flood": FLOOD,
    };
    const quantity = Math.max(1, Math.floor(wanted[amount]));
    const after = await space.billing.recordUsage({ meter: METER, quantity }).catch((error) => {
      if (!(error instanceof BillingError)) throw error;
    });
    const included = after?.costMicros > costMicros ? Math.min(quantity, remaining) : quantity;
    note(judgeUse(space, { quantity, included, served: Boolean(after), flood: quantity === FLOOD }, shelf, now()));
  }

  async function refundAsAdmin({ extent, back }) {
    const payments = (await space.billing.listPayments()).filter(
      ({ status, amount }) => status === "paid" && amount > 0,
    );
    const sorted = payments.toSorted((a, b) => b.date.localeCompare(a.date) || b.amount - a.amount);
    const paymentId = (sorted[back] ?? sorted[0])?.id;
    if (!paymentId) throw new Refusal("No payment.");
    const amount = extent === "prorated" ? await unusedAmount(space.accountId, paymentId) : { partial: 300 }[extent];
    await space.billing.refundPayment({ paymentId, amount, idempotencyKey: randomUUID() });
  }

  /** The dashboard's commands take the address's newest subscription, so the step moves to its workspace. */
  function inDashboard(command) {
    const { id } = readBooks().subscriptions.findLast(({ status }) => status !== "canceled") ?? {};
    const owners = running().filter(({ subscriptions }) => subscriptions.some((own) => own.status !== "canceled"));
    if (owners.length !== 1 || !owners[0].subscriptions.some((own) => own.id === id))
      throw new Refusal("Not one subscription.");
    space = owners[0];
    space.promise = undefined;
    return command(id);
  }

  async function close(closing, path, body) {
    // Such a provider's open checkout can be paid whatever the app does.
    if (order && !world.has("checkoutExpiry")) await attempt(pay).then(person.catchUp);
    await auth(path, body);
    closing.closed = true;
  }

  async function deleteTeam() {
    const team = running().findLast(({ organizationId }) => organizationId);
    if (!team) throw new Refusal("No team.");
    await close(team, "/organization/delete", { organizationId: team.organizationId });
    space = personal();
  }

  const until = (days) => (days ? now() + days * DAY : Infinity);
  const steps = {
    register,
    "open checkout": openCheckout,
    pay,
    buy: (options) => openCheckout(options).then(pay),
    change,
    use,
    undo: anew(() => space.billing.undoAdjustment()),
    cancel: anew(cancel),
    uncancel: anew(() => space.billing.uncancelSubscription()),
    pause: anew(() => space.billing.pauseSubscription()),
    resume: anew(() => space.billing.resumeSubscription()),
    card: ({ card }) => simulator.setCard(email, CARDS[card]),
    async spend({ share }) {
      const amount = Math.floor((await space.billing.getState()).credits.available * share);
      await space.billing.spendCredits({ amount, idempotencyKey: randomUUID() });
      space.spent += amount;
    },
    async verify() {
      if (user.emailVerified) throw new Refusal("Verified already.");
      const { balance } = (await personal().billing.getState()).credits;
      await auth(`/verify-email?token=${await createEmailVerificationToken(env().BETTER_AUTH_SECRET, email)}`);
      user.emailVerified = true;
      await noteWelcome(balance);
    },
    async "make team"({ bringAccount }) {
      const { id } = await auth("/organization/create", {
        name: "Crew",
        slug: randomUUID(),
        metadata: { bringAccount },
      });
      space = bringAccount ? Object.assign(personal(), { organizationId: id }) : await open({ organizationId: id });
      if (bringAccount) await open({ userId: user.id });
    },
    "delete team": deleteTeam,
    switch() {
      space = running()[(running().indexOf(space) + 1) % running().length];
    },
    async "leave and return"(options) {
      while (running().length > 1) await deleteTeam();
      await close(personal(), "/delete-user", {});
      await person.catchUp();
      await register(options);
    },

    "admin refund": refundAsAdmin,
    async "grant plan"({ plan, days }) {
      if (!shelf.offer().catalog.plans[plan]) throw new Refusal("No such plan.");
      await grantPlan(space.accountId, plan, days ? new Date(until(days)) : null);
      space.giftedPlan = { plan, until: until(days) };
    },
    async "grant credits"({ amount, days }) {
      const expiresAt = days && new Date(until(days));
      await space.billing.grantCredits({ amount, expiresAt, idempotencyKey: randomUUID() });
      space.gifts.push({ amount, expiresAt: until(days) });
    },

    refund: (options) => simulator.refund(email, options),
    dispute({ outcome }) {
      // What no event tells of is found by reconciliation alone, which the contract suite shows.
      if (!world.has("disputeEvents")) throw new Refusal("The provider sends no event.");
      return simulator.dispute(email, { outcome });
    },
    "dashboard change": ({ price, seats }) =>
      inDashboard(async (subscriptionId) => {
        const terms = shelf.terms(shelf.priceId(price));
        if (!terms) throw new Refusal("No such price.");
        await simulator.dashboard.changePrice(email, shelf.priceId(price), terms.perSeat ? (seats ?? 2) : 1);
        space.notes.push({ subscriptionId, byFounder: true });
      }),
    dashboard: ({ action }) =>
      inDashboard(() =>
        action.startsWith("cancel")
          ? simulator.dashboard.cancel(email, action === "cancel" ? "period_end" : "now")
          : simulator.dashboard[action](email),
      ),
  };

  async function attempt(step) {
    try {
      await step();
      return true;
    } catch (error) {
      const refused = error instanceof Refusal || (error instanceof BillingError && !BROKEN.includes(error.code));
      if (!refused) note([["sold", "error", process.env.ACCOUNTANT_TRACE ? error.stack : String(error)]]);
      if (process.env.ACCOUNTANT_TRACE) console.log(`    refused: ${error.message}`);
      return false;
    }
  }

  return Object.assign(person, {
    async catchUp() {
      readBooks();
      await attempt(() => world.deliverTo(email));
    },

    async look() {
      readBooks();
      for (const own of person.spaces) {
        own.state = own.closed ? undefined : await own.billing.getState();
        note(judgeWorkspace(own, own.state, shelf, now()));
      }
      note(judgePerson(person, shelf.offer().catalog.credits.signUp?.amount ?? 0));
    },

    async take(step) {
      if (await attempt(() => steps[step.do](step))) person.taken.push(step.do);
      await person.catchUp();
      await person.look();
    },

    /** Every history ends with this, so that nobody is left being charged with no way out. */
    async cancelAll() {
      for (space of running()) if (live() && !live().cancelAt) await attempt(() => cancel({}));
    },
  });
}
