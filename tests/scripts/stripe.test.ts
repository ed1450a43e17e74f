import { expect, test } from "vitest";
import { inspect } from "./support";

const session = JSON.stringify({
  object: "checkout.session",
  id: "cs_1",
  mode: "payment",
  status: "complete",
  payment_status: "paid",
});

test.each(["utf8", "utf16le"])(
  "inspect says what it would fetch, from a %s file with a BOM and no database",
  (encoding) => {
    expect(inspect("Stripe", Buffer.from(`\uFEFF${session}\r\n`, encoding))).toMatchObject({
      exit: 0,
      status: "needs_fetch",
      fetch: [{ kind: "checkout", id: "cs_1" }],
    });
  },
);
