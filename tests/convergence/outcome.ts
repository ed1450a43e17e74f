const pick = (row, keys) => Object.fromEntries(keys.map((key) => [key, row[key]]));
const byId = (rows) => Object.fromEntries(rows.map((row) => [row.providerId, row]));

const PAYMENT = [
  "providerId",
  "subscriptionId",
  "status",
  "reason",
  "priceSlug",
  "quantity",
  "credits",
  "amount",
  "tax",
  "discount",
  "discountId",
  "currency",
  "periodStart",
  "periodEnd",
  "paidAt",
  "refunded",
  "refundPending",
  "disputed",
  "disputeStatus",
];
const SUBSCRIPTION = [
  "providerId",
  "status",
  "priceId",
  "priceSlug",
  "quantity",
  "periodEnd",
  "trialEnd",
  "cancelAt",
  "endedAt",
  "pauseAt",
  "nextPriceSlug",
];

/** A pause is stored as a status, or as a date that has passed. */
const paused = (row, asOf) =>
  ["active", "past_due"].includes(row.status) && row.pauseAt && row.pauseAt <= new Date(asOf)
    ? { ...row, status: "paused" }
    : row;

/** All that the app holds on a customer, less the ids and times that it makes up itself. */
export async function outcomeOf(world, customer) {
  // Where only an event says which checkout a payment is from, a read cannot say which code it redeemed.
  const fields = PAYMENT.filter((field) => field !== "discountId" || world.has("references"));
  const { asOf, currentSubscription, ...state } = await customer.billing.getState();
  return {
    payments: byId((await customer.payments()).map((row) => pick(row, fields))),
    subscriptions: byId((await customer.subscriptions()).map((row) => pick(paused(row, asOf), SUBSCRIPTION))),
    state: { ...state, currentSubscription: currentSubscription && { ...currentSubscription, id: null } },
    licences: (await customer.billing.listLicences()).map(({ revoked }) => revoked).sort(),
    ledgerSum: (await customer.ledger()).reduce((sum, { amount }) => sum + amount, 0),
  };
}

/** The paths at which `actual` departs from `expected`. With `partial`, a row may have more fields than expected. */
export function differences(expected, actual, partial = false, path = []) {
  const plain = (value) => typeof value === "object" && value !== null && !(value instanceof Date);
  if (!plain(expected) || !plain(actual)) {
    const [wanted, found] = [JSON.stringify(expected), JSON.stringify(actual)];
    return wanted === found ? [] : [`${path.join(".")}: expected ${wanted}, found ${found}`];
  }
  const everyKey = !partial || (path.length === 1 && path[0] !== "state");
  const keys = new Set([...Object.keys(expected), ...(everyKey ? Object.keys(actual) : [])]);
  return [...keys].flatMap((key) => differences(expected[key], actual[key], partial, [...path, key]));
}
