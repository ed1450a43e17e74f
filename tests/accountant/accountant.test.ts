import { expect, test } from "vitest";
import { capabilitiesOf, providerNames } from "@/payment";
import { MAIN_PROVIDER } from "../fixtures/provider";
import { generateSetting } from "./history";
import { judgeWorkspace } from "./judge";
import { createShelf } from "./offers";
import { play } from "./play";
import { audit } from "./run";

const changing = providerNames().filter((name) => capabilitiesOf(name).includes("adjust"));
const provider = changing.includes(MAIN_PROVIDER) ? MAIN_PROVIDER : changing[0];

test.runIf(provider)("random histories leave everybody with what they paid for, and no more", async () => {
  const report = await audit({ provider, histories: 10, firstSeed: 15 });

  expect(report.failing.map(({ seed, faults }) => ({ seed, faults }))).toEqual([]);
  expect(report.invoices).toBeGreaterThan(10);
});

test.for([
  ["creem", 303, "twenty seats for a month are not taken for two for a year"],
  ["lemonsqueezy", 464, "a trial's code counts after a later checkout"],
])("on %s, history %i: %s", async ([provider, firstSeed], { skip }) => {
  skip(!changing.includes(provider));
  expect((await audit({ provider, histories: 1, firstSeed })).failing).toEqual([]);
});

test.runIf(provider)("the judge objects to a state that is a little richer or poorer than the books", async () => {
  const setting = { ...generateSetting(0), events: [] };
  setting.offer.catalog.plans.pro = { ...setting.offer.catalog.plans.pro, monthlyCredits: 1000, trialDays: undefined };
  const steps = [
    { do: "register", verified: true },
    { do: "buy", price: "pro-monthly" },
  ];
  const [{ spaces }] = await play(provider, setting, [[steps]]);
  const [space] = spaces;
  const { state, invoices } = space;
  const shelf = createShelf();
  shelf.add(setting.offer, [{ slug: "pro-monthly", priceId: invoices[0].priceId }]);
  const failed = (changes) =>
    [...judgeWorkspace(space, { ...state, ...changes }, shelf, +new Date(state.asOf))].map(([, check]) => check);

  expect(failed({})).toEqual([]);
  expect(failed({ credits: { balance: state.credits.balance + 10 } })).toEqual(["too many credits"]);
  expect(failed({ credits: { balance: state.credits.balance - 10 } })).toEqual(["too few credits"]);
  expect(failed({ limits: { ...state.limits, seats: state.limits.seats + 1 } })).toEqual(["too much access"]);
  expect(failed({ features: [] })).toEqual(["too little access"]);
  expect(failed({ currentSubscription: null })).toEqual(["stranded"]);
});
