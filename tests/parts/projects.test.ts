import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { billingIn } from "@/lib/billing";
import { createProject, listProjects } from "@/lib/projects";
import { tablesWith } from "../support/helpers";
import { verified } from "../support/team";
import { useWorld } from "../support/use-world";

const world = useWorld();

test("50 projects at once on a plan that allows 5 make exactly 5", async () => {
  const { billing, buy } = await world.register();
  await buy("starter-monthly");
  const results = await Promise.allSettled(
    Array.from({ length: 50 }, (_, n) => createProject(billing, `Project ${n}`)),
  );
  expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(Array(45).fill("limit_reached"));
  expect(await listProjects(billing.accountId)).toHaveLength(5);
  expect(await billing.getResourceUsage("projects")).toMatchObject({ used: 5, available: 0 });
});

test("when the limit falls, no project is deleted and new ones are refused", async (context) => {
  world.needs(context, "cancelNow");
  const { billing, buy } = await world.register();
  await buy("starter-monthly");
  for (const name of ["a", "b", "c"]) await createProject(billing, name);
  await billing.cancelSubscription({ when: "now" });
  expect(await listProjects(billing.accountId)).toHaveLength(3);
  await expect(createProject(billing, "d")).rejects.toMatchObject({ code: "limit_reached" });
});

test("a member without a seat cannot create a project", async () => {
  const { accountId } = await world.register();
  const billing = billingIn({ accountId, team: null, role: "member", ahead: 1 });
  await expect(createProject(billing, "Mine")).rejects.toMatchObject({ code: "seat_required" });
});

test("projects are in the user's export, and go when the user does", async () => {
  const customer = await world.register();
  await createProject(customer.billing, "Quite Unusual");
  expect((await customer.call("/api/export/account")).body.projects).toMatchObject([{ name: "Quite Unusual" }]);

  expect((await customer.auth("/delete-user", {})).status).toBe(200);
  expect(await tablesWith(/Quite Unusual/)).toEqual([]);
});

test("a new team can take over the personal projects, and deleting it deletes them", async () => {
  const owner = await verified(world);
  await createProject(owner.billing, "Ours");
  const team = { name: "Crew", slug: randomUUID(), metadata: { bringAccount: true } };
  const { body } = await owner.auth("/organization/create", team);
  expect(await listProjects((await owner.state()).accountId)).toMatchObject([{ name: "Ours" }]);

  await owner.auth("/organization/delete", { organizationId: body.id });
  expect(await listProjects(owner.accountId)).toEqual([]);
});
