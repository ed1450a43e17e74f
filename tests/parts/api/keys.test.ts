import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db";
import { apiKeys, users } from "@/db/schema";
import { createApiKey, listApiKeys, revokeApiKey } from "@/lib/api-keys";
import { call } from "../../support/customer";
import { useWorld } from "../../support/use-world";

const world = useWorld();
const get = (key) => call(world, "/api/v1/me", { headers: key && { authorization: `Bearer ${key}` } });

test("an API key is stored as a hash, limited by the plan, and stops when it is revoked", async () => {
  const { billing, accountId } = await world.register();
  const { key } = await createApiKey(billing, "CI");
  expect(JSON.stringify(await db.select().from(apiKeys))).not.toContain(key.slice(4, -4));
  await expect(createApiKey(billing, "More")).rejects.toMatchObject({ code: "limit_reached" });
  expect((await get(key)).body.usage).toMatchObject({ used: 1, remaining: 49 });

  await revokeApiKey(accountId, (await listApiKeys(accountId))[0].id);
  for (const answer of [await get(key), await get()])
    expect([answer.status, answer.headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
});

test("the metered route answers 402 beyond the allowance, and 429 beyond the rate", async () => {
  const { key } = await createApiKey((await world.register()).billing, "CI");
  const answers = Object.groupBy(await Promise.all(Array(65).fill(key).map(get)), ({ status }) => status);

  expect([200, 402, 429].map((status) => answers[status].length)).toEqual([50, 10, 5]);
  expect(answers[402][0].body.error).toMatchObject({ code: "usage_exhausted", need: { meter: "api-calls" } });
  expect(Number(answers[429][0].headers.get("retry-after"))).toBeGreaterThan(0);
});

test("a banned user's key stops", async () => {
  const { user, billing } = await world.register();
  const { key } = await createApiKey(billing, "CI");
  await db.update(users).set({ banned: true }).where(eq(users.id, user.id));
  expect((await get(key)).status).toBe(401);
});
