import { expect } from "vitest";
import { db } from "@/db";
import { webhookEvents } from "@/db/schema";
import { runDueWork } from "@/payment";

export function closing({ world, testWith, subscriber, pass }) {
  testWith("cancel")(
    "deleting an account ends its subscription first, and late events leave nothing personal",
    async () => {
      const customer = await subscriber("pro-monthly");
      expect((await customer.auth("/delete-user", {})).status).toBe(200);
      await pass(customer, "35d");
      await runDueWork();

      expect(customer.books()).toMatchObject({
        subscriptions: [{ status: "canceled" }],
        payments: [{ status: "paid" }],
      });
      expect(await customer.payments()).toMatchObject([{ status: "paid", invoiceUrl: null }]);
      expect((await customer.call("/api/billing")).status).toBe(401);
      await world.simulator.refund(customer.email);
      await customer.catchUp();
      await runDueWork();
      expect(JSON.stringify(await db.select().from(webhookEvents))).not.toContain(customer.email);
    },
  );
}
