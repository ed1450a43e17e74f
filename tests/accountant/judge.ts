import { plansOf, rightsOf, rightsShown } from "./access";
import { leastCredits, mostCredits } from "./credits";
import { CODES, METER } from "./offers";
import { DAY, monthsOf, net, stretchesOf, sum } from "./worth";

/** The six rules, by the word that labels their faults. */
export const KINDS = {
  sold: "What was sold is what is delivered",
  money: "Credits and access follow the money that is kept",
  code: "A code stays within its scope and its count",
  allowance: "One paid period has one allowance",
  welcome: "A welcome gift is given once to a person",
  change: "A change keeps what it does not mention",
};

const isLive = ({ status }) => status !== "canceled" && status !== "incomplete";
const mainLine = ({ lines }) => lines.find(({ kind }) => kind !== "unused_time");
const covers = ({ products }, { slug, plan }) => !products || products.includes(slug) || products.includes(plan);
const day = (time) => new Date(time).toISOString().slice(0, 16);
/** Each of an invoice's two lines is rounded, and so is its tax. */
const near = (a, b) => Math.abs(a - b) <= 2;

/** Yields `[kind, check, what is wrong]` for one workspace, from its books and from the state that the app shows. */
export function* judgeWorkspace(space, state, shelf, now) {
  const { invoices, subscriptions } = space;
  const edited = invoices.some(
    ({ priceId, terms }) =>
      JSON.stringify(terms) !== JSON.stringify(shelf.terms(priceId)) || shelf.priceId(terms.slug) === undefined,
  );
  const kind = edited ? "sold" : "money";
  const live = subscriptions.filter(isLive);
  yield* judgeCodes(space);
  if (live.length > 1) yield ["sold", "second subscription", `${live.length} subscriptions are running`];
  if (space.closed) {
    if (live.some(({ cancelAt }) => !cancelAt))
      yield ["sold", "charged after leaving", "a subscription is still running"];
    return;
  }
  if (live.length > 0 && !state.currentSubscription) yield ["sold", "stranded", "a running subscription is not shown"];

  const [least, most, { balance }] = [leastCredits(space, now), mostCredits(space, now), state.credits];
  if (balance > most)
    yield [kind, "too many credits", `holds ${balance} credits, and at most ${Math.floor(most)} are paid for`];
  if (balance < least)
    yield [kind, "too few credits", `holds ${balance} credits, and at least ${Math.ceil(least)} are paid for`];

  const shown = rightsShown(state);
  const [may, must] = ["most", "least"].map((side) => plansOf(space, shelf, now, side));
  const [upper, lower] = [rightsOf(may, shelf), rightsOf(must, shelf)];
  // Credit pays for time whose allowance may have been used already.
  lower[METER] = rightsOf(
    must.filter(({ bought }) => !bought?.onCredit),
    shelf,
  )[METER];
  const above = Object.keys(shown).find((name) => shown[name] > (upper[name] ?? 0));
  const below = Object.keys(lower).find((name) => (shown[name] ?? 0) < lower[name]);
  if (above)
    yield [
      kind,
      "too much access",
      `on ${state.plan}, ${above} is ${shown[above]}, and ${upper[above] ?? 0} is paid for`,
    ];
  if (below)
    yield [
      kind,
      "too little access",
      `on ${state.plan}, ${below} is ${shown[below] ?? 0}, and ${lower[below]} is paid for`,
    ];
  yield* judgePromise(space, now);
}

/** Marks a discount that no code allows, so that it does not count as a gift. */
function* judgeCodes({ invoices, orders, notes }) {
  for (const [subscriptionId, own] of Map.groupBy(invoices, (invoice) => invoice.subscriptionId)) {
    if (!subscriptionId) continue;
    const name = orders.find((order) => order.subscriptionId === subscriptionId).code;
    const code = CODES[name];
    // A first payment that bounced has had the code all the same.
    const billed = own.filter(
      ({ reason, status }) => reason === "subscription_start" || (reason !== "trial" && status !== "void"),
    );
    const noted = (note) => notes.some((other) => other.subscriptionId === subscriptionId && note(other));
    // What a founder does to a subscription in the provider's dashboard is their gift.
    if (noted(({ byFounder }) => byFounder)) continue;
    const leftScope = noted(({ terms }) => code && terms && !covers(code, terms));
    for (const [index, invoice] of billed.entries()) {
      const { discount, amount, kind } = mainLine(invoice);
      const allowed = code && covers(code, invoice.terms) && (code.recurring || index === 0);
      invoice.strayDiscount = discount > 0 && !allowed;
      if (invoice.strayDiscount) yield ["code", "out of scope", `${name} took ${discount} off ${invoice.terms.slug}`];
      if (allowed && !leftScope && kind === "full" && amount > 0 && discount === 0)
        yield ["change", "code lost", `${name} covers ${invoice.terms.slug}, and took nothing off it`];
    }
  }
}

/** The next bill is the one that the last confirm screen announced, and is for all that the customer has asked for. */
function* judgePromise({ promise, invoices, subscriptions }, now) {
  if (!promise) return;
  const { subscriptionId, slug, quantity, amount, from, after } = promise;
  const later = invoices
    .slice(after)
    .filter((invoice) => invoice.subscriptionId === subscriptionId && invoice.status !== "void");
  // Where price and seats change in two calls, the second invoice has the result.
  const next = later.findLast(({ billedAt }) => +billedAt === +later[0].billedAt);
  if (!next) {
    const running = subscriptions.some(({ id, status }) => id === subscriptionId && status === "active");
    if (running && now > from) yield ["sold", "date shown", `nothing was billed on ${day(from)}`];
    return;
  }
  const listed = next.terms.amount * next.quantity;
  const billed = listed - mainLine(next).discount;
  if (next.terms.slug !== slug || next.quantity !== quantity)
    yield [
      "change",
      "change forgot",
      `asked for ${quantity} × ${slug}, and was billed ${next.quantity} × ${next.terms.slug}`,
    ];
  // A screen may show the list price, and leave a code's discount to the bill.
  else if (amount !== billed && amount !== listed)
    yield ["sold", "renewal shown", `was shown ${amount} a period, and was billed ${billed}`];
  else if (+next.billedAt !== from)
    yield ["sold", "date shown", `was shown ${day(from)}, and was billed on ${day(next.billedAt)}`];
}

export function* judgeCheckout({ quote }, invoice) {
  const charged = invoice.amount - invoice.tax;
  if (invoice.reason !== "trial" && charged !== quote.total)
    yield ["sold", "quote shown", `was quoted ${quote.total}, and was charged ${charged} before tax`];
}

/** An estimate says that it leaves out tax, discounts and credit at the provider, so it may be the sum without them. */
export function* judgeChange(preview, issued) {
  const charged = sum(issued, ({ amount }) => amount);
  const listed = Math.max(
    0,
    sum(issued, ({ lines }) => sum(lines, ({ amount }) => amount)),
  );
  const estimates = [charged, listed, sum(issued, (invoice) => net(invoice, invoice.amount))];
  const right = preview.estimated
    ? estimates.some((amount) => near(amount, preview.amountDueNow))
    : charged === preview.amountDueNow;
  if (!right)
    yield [
      "sold",
      "preview shown",
      `was shown ${preview.amountDueNow}${preview.estimated ? " as an estimate" : ""}, and was charged ${charged}`,
    ];
}

/** Judges one use of the meter, and notes it. `included` is the part of it that was served at no further charge. */
export function* judgeUse(space, { quantity, included, served, flood }, shelf, now) {
  const may = plansOf(space, shelf, now, "most");
  const allowanceOf = (plans) => rightsOf(plans, shelf)[METER];
  const gift = allowanceOf(may.filter(({ bought }) => !bought));
  const usedSince = (test) => sum(space.uses.filter(test), (use) => use.included);
  const paid = stretchesOf(space.invoices, "subscription", "most").filter(({ invoice }) => invoice.status === "paid");
  // An upgrade carries on the period of the stretch before it.
  const current = may.findLast(({ bought }) => bought)?.bought;
  const opening =
    current &&
    paid.find(({ end, invoice }) => end === current.end && invoice.subscriptionId === current.invoice.subscriptionId);
  const month = opening && monthsOf(opening).find(({ start, end }) => start <= now && now < end);
  const inMonth = (use) => use.at >= month.start && use.invoices > space.invoices.indexOf(opening.invoice);

  if (!served) {
    const must = plansOf(space, shelf, now, "least").filter(({ bought }) => !bought?.onCredit);
    // A first month may count what was used just before it. A renewed one starts from nothing.
    const renewed = month && opening.invoice.reason === "renewal" && !opening.onCredit && month.start === opening.start;
    const used = usedSince((use) => use.at >= (renewed ? month.start : now - 31 * DAY));
    const beyond = sum(
      space.uses.filter((use) => use.at >= now - 31 * DAY),
      (use) => use.quantity - use.included,
    );
    if (used + beyond + quantity <= allowanceOf(must))
      yield ["allowance", "allowance withheld", `${quantity} were refused after ${used} of ${allowanceOf(must)}`];
    return;
  }

  const allowance = allowanceOf(may);
  space.uses.push({ at: now, invoices: space.invoices.length, quantity, included, allowance, gift });
  if (flood) yield ["allowance", "no ceiling", `${quantity} were served at once`];
  if (included < quantity && !may.some(({ plan, quantity }) => quantity && shelf.plan(plan).usage[METER].overage))
    yield ["allowance", "overage not offered", `${quantity - included} were served beyond the allowance`];
  if (!month || allowance === gift) return;

  const [used, limit] = [usedSince(inMonth), Math.max(...space.uses.filter(inMonth).map((use) => use.allowance))];
  if (used > limit)
    yield [
      "allowance",
      "two allowances",
      `${used} were served in the month from ${day(month.start)}, which includes ${limit}`,
    ];

  // Use cannot be taken back, so money counts here even if it went back later.
  const money = sum(paid, ({ invoice }) => net(invoice, invoice.amount) + invoice.discount + 2);
  const monthly = ({ terms }) => shelf.plan(terms.plan).usage[METER].included;
  const rate = Math.max(
    ...paid.map(
      (stretch) =>
        (monthly(stretch) * (stretch.terms.interval === "year" ? 12 : 1)) /
        (stretch.terms.amount * stretch.line.quantity),
    ),
  );
  // An upgrade is sold with the whole of its month's allowance, however little of the month is left.
  const upgrades = sum(
    paid.filter(({ line }) => line.kind === "remaining_time"),
    monthly,
  );
  const beyondGifts = sum(
    space.uses.filter((use) => use.allowance > use.gift),
    (use) => Math.max(0, use.included - use.gift),
  );
  if (beyondGifts > money * rate + upgrades)
    yield [
      "allowance",
      "allowance not paid for",
      `${beyondGifts} were served, and ${Math.floor(money * rate + upgrades)} are paid for`,
    ];
}

/** What is counted over all the workspaces that a person has ever had. */
export function* judgePerson({ spaces, welcomes }, signUpCredits) {
  const invoices = spaces.flatMap((space) => space.invoices);
  const trials = spaces.flatMap((space) => space.subscriptions).filter(({ trialEnd }) => trialEnd).length;
  if (trials > 1) yield ["welcome", "second trial", `had ${trials} trials`];
  const given = sum(welcomes, ({ credits }) => credits);
  const due = welcomes.some(({ verified }) => verified) ? signUpCredits : 0;
  if (given !== due) yield ["welcome", "sign-up credits", `was given ${given} sign-up credits, and ${due} are due`];

  const orders = spaces.flatMap((space) => space.orders);
  const redeemed = orders.filter(
    ({ code, invoiceId }) => code && invoices.some(({ id, status }) => id === invoiceId && status !== "void"),
  );
  for (const [name, uses] of Map.groupBy(redeemed, ({ code }) => code)) {
    const { perPerson = 1, maxRedemptions = Infinity } = CODES[name];
    if (uses.length > Math.min(perPerson, maxRedemptions))
      yield ["code", "over its count", `used ${name} ${uses.length} times`];
  }
  const stray = orders.find(({ code, terms }) => code && !covers(CODES[code], terms));
  if (stray) yield ["code", "out of scope", `bought ${stray.terms.slug} with ${stray.code}`];
}
