import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { call } from "../support/customer";
import { useWorld } from "../support/use-world";

// The environment is read once, so this has a file of its own.
process.env.TRUSTED_PROXIES = "2";
const world = useWorld();

test.each([
  ["/api/auth/sign-in/magic-link", 10],
  ["/api/licences/validate", 60],
])("behind two proxies, %s counts the second address from the end", async (path, limit) => {
  const refused = async (forwarded) => {
    const ask = (_, n) =>
      call(world, path, {
        body: { email: `${randomUUID()}@example.com` },
        headers: { "x-forwarded-for": forwarded(n) },
      });
    return (await Promise.all(Array.from({ length: limit + 2 }, ask))).filter(({ status }) => status === 429).length;
  };
  expect(await refused((n) => `198.19.1.${n}, 10.0.0.1`)).toBe(0);
  expect(await refused((n) => `198.19.2.${n}, 198.19.3.1, 10.0.0.${n}`)).toBe(2);
});
