import { expect, test } from "vitest";
import { offerFor, yearlySaving } from "@/components/pricing/offers";

const monthly = (amount) => ({ type: "subscription", interval: "month", amount });
const yearly = (amount) => ({ type: "subscription", interval: "year", amount });
const lifetime = { type: "one-time", amount: 9900 };

test("a card sells the chosen interval, or else the price that the plan has", () => {
  expect(offerFor([lifetime, monthly(10), yearly(100)], "year")).toEqual(yearly(100));
  expect(offerFor([lifetime, monthly(10)], "year")).toEqual(monthly(10));
  expect(offerFor([lifetime], "month")).toEqual(lifetime);
});

test("the advertised saving is never more than any plan gives", () => {
  expect(yearlySaving([[monthly(900), yearly(9000)], [monthly(1000), yearly(6000)], []])).toBe(0.16);
  expect(yearlySaving([[monthly(900), yearly(12000)]])).toBe(0);
});

test("there is no interval to choose when no plan has both", () => {
  expect(yearlySaving([[monthly(900)], [lifetime]])).toBeNull();
});
