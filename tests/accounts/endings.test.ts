import { randomUUID } from "node:crypto";
import { createEmailVerificationToken } from "better-auth/api";
import { hashPassword } from "better-auth/crypto";
import { eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { env } from "@/config/env";
import { db } from "@/db";
import { apiKeys, logins, members, passkeys, twoFactors, users } from "@/db/schema";
import { isPartOn } from "@/lib/parts";
import { transferTeam } from "@/lib/teams";
import { keyFor } from "../support/callers";
import { call } from "../support/customer";
import { mailTo, subjectsTo } from "../support/jobs";
import { lastLink, pressLink } from "../support/links";
import { codeOf, createTeam, verified } from "../support/team";
import { totp } from "../support/totp";
import { useWorld } from "../support/use-world";

// What was handed out under a right or an address ends with it.

const world = useWorld();
const password = "correct horse battery";
const address = () => `${randomUUID()}@example.com`;
const auth = (path, body) => call(world, `/api/auth${path}`, { body });
const rowOf = async ({ user }) => (await db.select().from(users).where(eq(users.id, user.id)))[0];
const signsIn = (reply) => /session_token=[^;]/.test(reply.headers.get("set-cookie"));

async function linkFor(path, email) {
  await auth(path, { email });
  return lastLink(world, email);
}
const reset = (link, newPassword = password) =>
  auth("/reset-password", { token: new URL(link).pathname.split("/").at(-1), newPassword });

async function withPassword(values) {
  const person = await world.register(values);
  const { id } = person.user;
  await db
    .insert(logins)
    .values({ userId: id, accountId: id, providerId: "credential", password: await hashPassword(password) });
  return person;
}

describe("an invitation", () => {
  const setRole = (team, { memberId }, role) => team.owner.auth("/organization/update-member-role", { memberId, role });

  test.for([
    ["is removed", (team, sender) => team.owner.auth("/organization/remove-member", { memberIdOrEmail: sender.email })],
    ["leaves", (team, sender) => sender.auth("/organization/leave", { organizationId: team.id })],
    ["is demoted", (team, sender) => setRole(team, sender, "member")],
    [
      "is demoted and promoted again",
      (team, sender) => setRole(team, sender, "member").then(() => setRole(team, sender, "admin")),
    ],
  ])("ends, and frees its seat, when its sender %s", async ([_, change], context) => {
    world.needs(context, "seats");
    const team = await createTeam(world, 5);
    const [sender, friend] = [await team.join("admin"), await verified(world)];
    const { id } = (await sender.auth("/organization/invite-member", { email: friend.email, role: "admin" })).body;
    expect((await change(team, sender)).status).toBe(200);

    expect(await team.used()).toBe(await db.$count(members, eq(members.organizationId, team.id)));
    expect(codeOf(await friend.auth("/organization/accept-invitation", { invitationId: id }))).toBe(
      "INVITATION_NOT_FOUND",
    );
  });

  test("is refused if an earlier release removed its sender", async (context) => {
    world.needs(context, "seats");
    const team = await createTeam(world, 5);
    const [sender, friend] = [await team.join("admin"), await verified(world)];
    const { id } = (await sender.auth("/organization/invite-member", { email: friend.email, role: "admin" })).body;
    await db.delete(members).where(eq(members.id, sender.memberId));
    expect((await friend.auth("/organization/accept-invitation", { invitationId: id })).status).toBe(400);
  });

  test("to be an owner ends when the team is handed over, and one to be a member stands", async (context) => {
    world.needs(context, "seats");
    const team = await createTeam(world, 5);
    const guests = { owner: await verified(world), member: await verified(world) };
    for (const [role, guest] of Object.entries(guests)) guest.id = (await team.invite(guest.email, { role })).body.id;
    await transferTeam(team.id, team.owner.user.id, (await team.join()).memberId);
    const accept = async (guest) =>
      (await guest.auth("/organization/accept-invitation", { invitationId: guest.id })).status;
    expect([await accept(guests.owner), await accept(guests.member)]).toEqual([400, 200]);
  });
});

describe("mailed links", () => {
  const CHANGES = {
    "the password is changed": (person) =>
      person.auth("/change-password", { currentPassword: password, newPassword: `${password}!` }),
    "the password is reset": async (person) => reset(await linkFor("/request-password-reset", person.email)),
    async "the address is changed"(person) {
      const newEmail = address();
      await person.auth("/change-email", { newEmail });
      await pressLink(world, await lastLink(world, person.email));
      await pressLink(world, await lastLink(world, newEmail));
      expect((await rowOf(person)).email).toBe(newEmail);
    },
  };

  /** As the released version mails it: straight to the route, and with no row of ours. */
  async function releasedChangeLink({ user }, to) {
    const claims = { requestType: "change-email-verification", userId: user.id };
    const token = await createEmailVerificationToken(env().BETTER_AUTH_SECRET, user.email, to, 3600, claims);
    return `${world.url}/api/auth/verify-email?token=${token}`;
  }

  test.each(Object.entries(CHANGES))("end when %s", async (_, change) => {
    const [person, thief] = [await withPassword({ emailVerified: true }), address()];
    const resetLink = await linkFor("/request-password-reset", person.email);
    const signInLink = await linkFor("/sign-in/magic-link", person.email);
    await person.auth("/change-email", { newEmail: thief });
    await pressLink(world, await lastLink(world, person.email));
    const changeLinks = [await lastLink(world, thief), await releasedChangeLink(person, thief)];

    await change(person);
    expect(signsIn(await pressLink(world, signInLink))).toBe(false);
    for (const link of changeLinks) await pressLink(world, link);
    expect((await rowOf(person)).email).not.toBe(thief);
    expect((await reset(resetLink)).status).toBe(400);
  });

  test("to an unproven address end when it is corrected", async () => {
    const person = await world.register();
    const link = await linkFor("/request-password-reset", person.email);
    await person.auth("/change-email", { newEmail: address() });
    expect((await reset(link)).status).toBe(400);
  });

  test("to sign in end when two-factor sign-in is turned on", async () => {
    const person = await withPassword({ emailVerified: true });
    const { totpURI } = (await person.auth("/two-factor/enable", { password })).body;
    const link = await linkFor("/sign-in/magic-link", person.email);
    await person.auth("/two-factor/verify-totp", { code: totp(new URL(totpURI).searchParams.get("secret")) });
    expect((await rowOf(person)).twoFactorEnabled).toBe(true);
    expect(signsIn(await pressLink(world, link))).toBe(false);
  });

  test("that are asked for just after a change work, and so do those sent before the upgrade", async () => {
    const person = await withPassword({ emailVerified: true });
    await CHANGES["the password is changed"](person);
    await CHANGES["the address is changed"](person);

    const [earlier, to] = [await verified(world), address()];
    await pressLink(world, await releasedChangeLink(earlier, to));
    expect((await rowOf(earlier)).email).toBe(to);
  });

  test("lead to a page, and never to a route that acts when it is fetched", async () => {
    const [email, person] = [address(), await verified(world)];
    await auth("/sign-up/email", { name: "Ann", email, password });
    await auth("/sign-in/magic-link", { email });
    await person.auth("/change-email", { newEmail: address() });
    const mails = [...(await mailTo(world, email)), ...(await mailTo(world, person.email))];
    expect(mails.map(({ text }) => new URL(/http\S+/.exec(text)[0]).pathname)).toEqual(Array(3).fill("/confirm"));
  });
});

describe("what was set up before the address was proven", () => {
  async function squatter(values) {
    const person = await withPassword(values);
    const userId = person.user.id;
    await db.insert(logins).values({ userId, accountId: randomUUID(), providerId: "github" });
    await db
      .insert(passkeys)
      .values({ userId, publicKey: "x", credentialID: randomUUID(), counter: 0, deviceType: "x", backedUp: false });
    await db.insert(twoFactors).values({ userId, secret: "x", backupCodes: "x" });
    if (isPartOn("api")) await keyFor(person.accountId);
    const left = async () => ({
      logins: (await db.select().from(logins).where(eq(logins.userId, userId))).map((row) => row.providerId).sort(),
      passkeys: await db.$count(passkeys, eq(passkeys.userId, userId)),
      twoFactors: await db.$count(twoFactors, eq(twoFactors.userId, userId)),
      keys: await db.$count(apiKeys, eq(apiKeys.accountId, person.accountId)),
      session: (await person.call("/api/billing")).status,
      told: (await subjectsTo(world, person.email)).filter((subject) => subject.includes("were removed")).length,
    });
    return { ...person, left };
  }
  const GONE = { passkeys: 0, twoFactors: 0, keys: 0, session: 401, told: 1 };

  test("goes when the owner signs in by a link, and they are told once", async () => {
    const person = await squatter();
    for (const _ of [1, 2])
      expect(signsIn(await pressLink(world, await linkFor("/sign-in/magic-link", person.email)))).toBe(true);
    expect(await person.left()).toEqual({ ...GONE, logins: [] });
  });

  test("goes when the owner resets the password, a second factor too", async () => {
    const person = await squatter({ twoFactorEnabled: true });
    await reset(await linkFor("/request-password-reset", person.email), "the owner's own password");
    expect(await person.left()).toEqual({ ...GONE, logins: ["credential"] });
    const { body } = await auth("/sign-in/email", { email: person.email, password: "the owner's own password" });
    expect(body.user).toMatchObject({ emailVerified: true });
  });

  test("stays for somebody who confirmed the address first", async () => {
    const person = await squatter();
    const before = await person.left();
    await pressLink(world, await linkFor("/send-verification-email", person.email));
    await pressLink(world, await linkFor("/sign-in/magic-link", person.email));
    expect(await person.left()).toEqual(before);
  });
});
