import { beforeAll, expect, test } from "vitest";
import { formatMoney } from "@/config/money";
import { answerQuestion } from "@/lib/admin/questions";
import { useWorld } from "../support/use-world";

const world = useWorld();

let total = "";
beforeAll(async () => {
  const customers = await Promise.all([1, 2, 3, 4].map(() => world.register()));
  for (const customer of customers) await customer.buy("pro-monthly");
  total = formatMoney(customers[0].withTax(4 * 2900), "USD", "en");
  if (world.has("dispute")) await world.simulator.dispute(customers[0].email);
  await customers[0].catchUp();
  await world.simulator.advance("1m");
});

test("today's payments are counted, however the question is typed", async () => {
  expect(await answerQuestion("How many paid TODAY?", "en")).toContain(`Payments today (UTC): 4, for ${total}.`);
});

test("payment issues are counted", async (context) => {
  world.needs(context, "dispute", "disputeEvents");
  expect(await answerQuestion("any payment issues?", "en")).toContain("failed payments: 0, and disputes: 1");
});

test.each([
  ["how many subscribers do we have", "4 subscribers"],
  ["delete all users", "I can tell you about"],
])("%j is answered from the books", async (question, answer) => {
  expect(await answerQuestion(question, "en")).toContain(answer);
});
