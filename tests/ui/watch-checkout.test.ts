import { expect, test } from "vitest";
import { watchCheckout } from "@/components/checkout/watch-checkout";

const found = (status) => ({ ok: true, data: { status, priceSlug: "any" } });
const refused = (code) => ({ ok: false, error: { code, message: "" } });

async function statuses(...replies) {
  const read = async () => (replies.length > 1 ? replies.shift() : replies[0]);
  return (await Array.fromAsync(watchCheckout(read, Array(10).fill(0)))).map(({ status }) => status);
}

test("watching goes on through a lost connection and stops at the payment", async () => {
  expect(
    await statuses(found("open"), refused("network"), found("pending"), refused("provider_unavailable"), found("paid")),
  ).toEqual(["open", "open", "pending", "pending", "paid"]);
});

test("a checkout that stays open is called slow, and watching ends", async () => {
  expect(await statuses(found("open"))).toEqual([...Array(7).fill("open"), ...Array(4).fill("slow")]);
});

test("a failed, expired or unknown checkout is not asked about again", async () => {
  expect(await statuses(found("failed"))).toEqual(["failed"]);
  expect(await statuses(found("expired"))).toEqual(["expired"]);
  expect(await statuses(refused("not_found"))).toEqual(["missing"]);
});
