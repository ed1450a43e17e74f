import { expect, test } from "vitest";
import { createApiKey } from "@/lib/api-keys";
import { createProject } from "@/lib/projects";
import { call } from "../../support/customer";
import { useWorld } from "../../support/use-world";

const world = useWorld();

test("a key lists its own account's projects, and the call is counted", async () => {
  const [own, other] = [await world.register(), await world.register()];
  await createProject(own.billing, "Mine");
  await createProject(other.billing, "Theirs");
  const { key } = await createApiKey(own.billing, "CI");
  const { body } = await call(world, "/api/v1/projects", { headers: { authorization: `Bearer ${key}` } });
  expect(body).toMatchObject({ projects: [{ name: "Mine" }], usage: { used: 1, remaining: 49 } });
});
