import { expect, test } from "vitest";
import { lists } from "@/lib/admin/lists";
import { markPaid, statementOf } from "@/lib/affiliates/earnings";
import { findAffiliate, joinProgram } from "@/lib/affiliates/referrals";
import { preferring } from "../fixtures/provider";
import { useWorld } from "../support/use-world";

const world = useWorld(preferring("paddle"));

async function newAffiliate(values) {
  const customer = await world.register(values);
  await joinProgram(customer.user.id);
  const { id, code } = await findAffiliate(customer.user.id);
  return { ...customer, id, code, balance: async () => (await statementOf(id)).balances[0] };
}
async function pay(customer, { code }, priceSlug) {
  await customer.call("/api/billing/checkout", {
    body: { priceSlug },
    headers: { cookie: `${customer.cookie}; referral=${code}` },
  });
  await world.simulator.pay(customer.email);
  return customer.take();
}

test("a commission is a share of the payment without tax, less refunds, in whatever order and however often events come", async (context) => {
  world.needs(context, "partialRefund");
  const [affiliate, buyer] = [await newAffiliate(), await world.register()];
  const paid = await pay(buyer, affiliate, "pro-monthly");
  await world.simulator.refund(buyer.email, { amount: buyer.books().payments[0].amount / 2 });
  await world.deliverAll([...buyer.take(), ...paid, ...paid]);
  expect(await statementOf(affiliate.id)).toMatchObject({
    referred: 1,
    commissions: [{ amount: 290, reversed: 290 }],
    balances: [{ currency: "USD", earned: 290, due: 0 }],
  });
});

test("a payout waits for the hold, is recorded once, and a later refund is owed back", async () => {
  const [affiliate, buyer] = [await newAffiliate(), await world.register()];
  await world.deliverAll(await pay(buyer, affiliate, "credits-1000"));
  await expect(markPaid(affiliate.id, "USD", 300)).rejects.toMatchObject({ code: "not_due" });
  await world.simulator.advance("31d");
  expect((await lists.affiliates.read({ search: affiliate.code })).rows).toMatchObject([
    { affiliate: affiliate.email, referred: 1, due: 300 },
  ]);

  const tries = await Promise.allSettled([1, 2, 3].map(() => markPaid(affiliate.id, "USD", 300)));
  expect(tries.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
  await world.simulator.refund(buyer.email);
  await buyer.catchUp();
  expect(await affiliate.balance()).toMatchObject({ earned: 0, paid: 300, due: -300 });
});

test("renewals earn for the program's months, and then no more", async () => {
  const [affiliate, buyer] = [await newAffiliate(), await world.register()];
  await world.deliverAll(await pay(buyer, affiliate, "starter-monthly"));
  await world.simulator.advance("430d");
  await buyer.catchUp();
  expect(await affiliate.balance()).toMatchObject({ earned: 12 * 180 });
});

test("nobody earns on themselves, on another spelling of their address, or on an existing customer", async () => {
  const affiliate = await newAffiliate({ email: "some.body@gmail.com" });
  const [twin, existing] = [await world.register({ email: "somebody+2@gmail.com" }), await world.register()];
  await existing.buy("credits-1000");
  for (const buyer of [affiliate, twin, existing])
    await world.deliverAll(await pay(buyer, affiliate, "starter-monthly"));
  expect(await statementOf(affiliate.id)).toMatchObject({ referred: 0, commissions: [] });
});
