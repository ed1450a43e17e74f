import "server-only";
import { and, eq } from "drizzle-orm";
import { z } from "zod";
import type { PriceSlug } from "@/config/catalog";
import { readSetting, requireSetting } from "@/config/env";
import { site } from "@/config/site";
import { db } from "@/db";
import { logins } from "@/db/schema";
import { pageUrl } from "@/lib/i18n/page-url";
import { translatorFor } from "@/lib/i18n/translator";
import { sendMail } from "@/lib/mail";
import { type Recipient, recipientsOf } from "@/lib/mail/recipients";
import { billingFor } from "@/payment";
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

    // Jobs run in any order, so this goes by what the account owns now, and not by the event.
    async run(event) {
      const repository = readSetting("GITHUB_INVITE_REPOSITORY");
      if (!repository) return;
      const owned = (await billingFor(event.accountId).getState()).purchases.includes(price);
      for (const buyer of await recipientsOf(event.accountId)) {
        const login = await linkedLogin(buyer.id);
        if (!login && owned && event.type === "payment.succeeded") await askToLink(buyer, repository, event.id);
        if (!login) continue;
        if (owned) await github("PUT", `/repos/${repository}/collaborators/${login}`, { permission: "pull" });
        else await remove(repository, login);
      }
    },
  });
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

/** Asked for each time, since people rename themselves and others then take the name. */
async function linkedLogin(userId: string): Promise<string | undefined> {
  const [linked] = await db
    .select({ id: logins.accountId })
    .from(logins)
    .where(and(eq(logins.userId, userId), eq(logins.providerId, "github")));
  return (
    linked && encodeURIComponent(userSchema.parse(await github("GET", `/user/${encodeURIComponent(linked.id)}`)).login)
  );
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
