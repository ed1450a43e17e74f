import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { accountOf, billingFor } from "@/payment";

export const verified = (world) => world.register({ emailVerified: true });
export const codeOf = ({ body }) => body.error?.code ?? body.code;

/** A team, made through Better Auth's routes. With `seats` it is on the per-seat plan, past its trial. */
export async function createTeam(world, seats) {
  const owner = await verified(world);
  const { id } = (await owner.auth("/organization/create", { name: "Crew", slug: randomUUID() })).body;
  if (seats) {
    await owner.buy("team-monthly", { quantity: seats });
    await world.simulator.advance("14d");
    await owner.catchUp();
  }
  const team = {
    id,
    owner,
    billing: billingFor(await accountOf({ organizationId: id })),
    used: async () => (await team.billing.getResourceUsage("seats")).used,
    invite: (email, extra = {}) => owner.auth("/organization/invite-member", { email, role: "member", ...extra }),
    async join(role = "member") {
      const person = await verified(world);
      const { body } = await team.invite(person.email, { role });
      const accepted = await person.auth("/organization/accept-invitation", { invitationId: body.id });
      expect(accepted.status).toBe(200);
      return Object.assign(person, { memberId: accepted.body.member.id });
    },
  };
  return team;
}
