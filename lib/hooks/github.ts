import "server-only";
import { and, eq } from "drizzle-orm";
import { z } from "zod";
import type { PriceSlug } from "@/config/catalog";
import { readSetting, requireSetting } from "@/config/env";
import { site } from "@/config/site";
import { db } from "@/db";
import { logins, users } from "@/db/schema";
import { pageUrl } from "@/lib/i18n/page-url";
import { translatorFor } from "@/lib/i18n/translator";
import { sendMail } from "@/lib/mail";
import { type Recipient, recipientsOf } from "@/lib/mail/recipients";
import { teamsOf } from "@/lib/teams";
import { accountOf, billingFor } from "@/payment";
import { defineHook, type Hook } from "./define";

const userSchema = z.object({ login: z.string() });
const invitationsSchema = z.array(z.object({ id: z.number(), invitee: userSchema.nullable() }));
const PAGE = 100;

/** Gives buyers of a one-time price read access to `GITHUB_INVITE_REPOSITORY`, and takes it away with their money. */
export function githubRepository(price: PriceSlug): Hook {
  return defineHook({
    name: `github-repository:${price}`,
    on: ["payment.succeeded", "refund.succeeded", "refund.failed", "dispute.opened", "dispute.won", "dispute.lost"],
    products: [price],

    async run(event) {
      const repository = readSetting("GITHUB_INVITE_REPOSITORY");
      if (!repository) return;
      for (const buyer of await recipientsOf(event.accountId)) {
        const [linked] = await db
          .select()
          .from(logins)
          .where(and(eq(logins.userId, buyer.id), isGithub));
        if (linked) await setAccess(repository, price, linked.accountId);
        else if (event.type === "payment.succeeded" && (await owns(buyer.id, price)))
          await askToLink(buyer, repository, event.id);
      }
    },

    async onLoginChange({ userId, provider, providerUserId }) {
      const repository = readSetting("GITHUB_INVITE_REPOSITORY");
      // Others may be collaborators for reasons of their own. A user who is gone may have been a buyer.
      const concerned = async (): Promise<boolean> =>
        (await db.$count(users, eq(users.id, userId))) === 0 || owns(userId, price);
      if (repository && provider === "github" && (await concerned()))
        await setAccess(repository, price, providerUserId);
    },
  });
}

const isGithub = eq(logins.providerId, "github");

/** By themselves, or as an owner or admin of a team. */
async function owns(userId: string, price: PriceSlug): Promise<boolean> {
  const teams = (await teamsOf(userId)).filter(({ role }) => role !== "member");
  for (const owner of [{ userId }, ...teams.map(({ id }) => ({ organizationId: id }))]) {
    if ((await billingFor(await accountOf(owner)).getState()).purchases.includes(price)) return true;
  }
  return false;
}

/** Jobs run in any order, so this goes by what is linked and owned now, and not by what has just happened. */
async function setAccess(repository: string, price: PriceSlug, githubId: string): Promise<void> {
  const [linked] = await db
    .select()
    .from(logins)
    .where(and(eq(logins.accountId, githubId), isGithub));
  // Asked for each time, since people rename themselves and others then take the name.
  const login = encodeURIComponent(
    userSchema.parse(await github("GET", `/user/${encodeURIComponent(githubId)}`)).login,
  );
  if (linked && (await owns(linked.userId, price)))
    await github("PUT", `/repos/${repository}/collaborators/${login}`, { permission: "pull" });
  else await remove(repository, login);
}

async function github(method: string, path: string, body?: object): Promise<unknown> {
  const response = await fetch(`${readSetting("GITHUB_API_URL") ?? "https://api.github.com"}${path}`, {
    method,
    headers: {
      authorization: `Bearer ${requireSetting("GITHUB_INVITE_TOKEN")}`,
      accept: "application/vnd.github+json",
    },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(10_000),
  });
  if (!response.ok) throw new Error(`GitHub answered ${response.status} to ${method} ${path}.`);
  return response.status === 204 ? null : response.json();
}

async function remove(repository: string, login: string): Promise<void> {
  // Somebody who has not accepted yet is no collaborator, and could still accept.
  for (let page = 1, more = true; more; page++) {
    const invitations = invitationsSchema.parse(
      await github("GET", `/repos/${repository}/invitations?per_page=${PAGE}&page=${page}`),
    );
    const open = invitations.find(({ invitee }) => invitee?.login === login);
    if (open) await github("DELETE", `/repos/${repository}/invitations/${open.id}`);
    more = !open && invitations.length === PAGE;
  }
  await github("DELETE", `/repos/${repository}/collaborators/${login}`);
}

async function askToLink({ id, email, locale }: Recipient, repository: string, eventId: string): Promise<void> {
  const { t } = await translatorFor(locale);
  const letter = {
    subject: t("mail.linkGithub.subject"),
    paragraphs: [t("mail.linkGithub.body", { name: site.name, repository })],
    action: { label: t("mail.linkGithub.action"), url: pageUrl(locale, "/settings/security") },
  };
  await sendMail({ ...letter, to: email, locale }, `${eventId}-${id}-github`);
}
