import { afterAll, expect, test } from "vitest";
import { closeDatabase } from "@/db";
import { authRoute } from "@/lib/auth/route";

Object.assign(process.env, { VERCEL_ENV: "preview", VERCEL_BRANCH_URL: "branch.example", VERCEL_URL: "build.example" });
afterAll(closeDatabase);

test.each([
  ["https://branch.example", 200],
  ["https://build.example", 200],
  ["https://other.example", 403],
])("on a preview, registering from %s answers %i", async (origin, status) => {
  const body = JSON.stringify({
    name: "A",
    email: `${crypto.randomUUID()}@example.com`,
    password: "correct horse battery",
  });
  const headers = { origin, cookie: "any=1", "content-type": "application/json" };
  expect(
    (await authRoute(new Request(`${origin}/api/auth/sign-up/email`, { method: "POST", headers, body }))).status,
  ).toBe(status);
});
