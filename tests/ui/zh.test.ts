import { expect, test } from "vitest";
import { answerQuestion } from "@/lib/admin/questions";
import { localePath } from "@/lib/i18n/locale-path";
import { runDueWork, variablesOf } from "@/payment";
import { call } from "../support/customer";
import { withEnv } from "../support/helpers";
import { subjectsTo } from "../support/jobs";
import { useWorld } from "../support/use-world";

const world = useWorld();

test.each([
  ["zh", "/pricing", "/zh/pricing"],
  ["zh", "/", "/zh"],
  ["zh", "/#faq", "/zh#faq"],
  ["zh", "/zh/pricing?a=1", "/zh/pricing?a=1"],
  ["en", "/zh", "/"],
  ["en", "/zh?a=1", "/?a=1"],
  ["en", "/zhuanlan", "/zhuanlan"],
  ["en", "/zh//other.example", "/other.example"],
  ["zh", "https://other.example/docs", "https://other.example/docs"],
])("in %s, %s is at %s", (locale, path, expected) => {
  expect(localePath(locale, path)).toBe(expected);
});

test("the founder's question is understood and answered in Chinese", async () => {
  for (const _ of [1, 2]) await (await world.register()).buy("pro-monthly");
  expect(await answerQuestion("我们有多少订阅者", "zh")).toContain("2 位订阅者");
});

test("a magic link is sent in the reader's language", async () => {
  const body = { email: "reader@example.com", callbackURL: "/dashboard" };
  await call(world, "/api/auth/sign-in/magic-link", { body, headers: { "accept-language": "zh-CN" } });
  expect(await subjectsTo(world, body.email)).toEqual([expect.stringContaining("登录")]);
});

test("an error is in the reader's language", async () => {
  const customer = await world.register();
  const [variable] = variablesOf(world.provider);
  const options = { body: { priceSlug: "pro-monthly" }, headers: { "accept-language": "zh-CN,en;q=0.5" } };
  const { body } = await withEnv({ [variable]: undefined }, () => customer.call("/api/billing/checkout", options));
  expect(body.error.message).toMatch(new RegExp(`\\p{Script=Han}.*${variable}`, "u"));
});

test("a billing mail and its date are in the reader's language", async () => {
  const customer = await world.register({ locale: "zh" });
  await customer.buy("team-monthly");
  await world.simulator.advance("11d");
  await customer.catchUp();
  await runDueWork();
  expect((await subjectsTo(world, customer.email)).at(-1)).toMatch(/^你的试用将于 2027年\d+月\d+日 结束$/);
});
