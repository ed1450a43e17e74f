import "server-only";
import { APIError } from "better-auth/api";
import type { OrganizationOptions } from "better-auth/plugins";
import { eq } from "drizzle-orm";
import { site } from "@/config/site";
import { db } from "@/db";
import { users } from "@/db/schema";
import { closeWorkspace } from "@/lib/account/delete";
import { localeOf } from "@/lib/http/locale";
import { pageUrl } from "@/lib/i18n/page-url";
import { knownLocale, translatorFor } from "@/lib/i18n/translator";
import { enqueueJob } from "@/lib/jobs/types";
import { findOpenInvitation } from "@/lib/teams";
import { holdInvitationSeat, holdMemberSeat, settleSeats } from "@/lib/teams/seats";
import { accountOf, moveAccount } from "@/payment";

const INVITATION_DAYS = 7;
/** Seats are the real limit. Better Auth's own would stop at 100. */
const MOST_PEOPLE = 10_000;

const settle = ({ organization }: { organization: { id: string } }): Promise<void> => settleSeats(organization.id);

export const teamOptions = {
  organizationLimit: 50,
  membershipLimit: MOST_PEOPLE,
  invitationLimit: MOST_PEOPLE,
  invitationExpiresIn: INVITATION_DAYS * 86_400,
  requireEmailVerificationOnInvitation: true,

  // Also called for a resend, which moves the invitation's end, and so that of its seat.
  async sendInvitationEmail({ id, email, organization, inviter }, request) {
    const [known] = await db.select({ locale: users.locale }).from(users).where(eq(users.email, email));
    const locale = known ? knownLocale(known.locale) : localeOf(request?.headers ?? new Headers());
    const { t } = await translatorFor(locale);
    const values = { name: site.name, team: organization.name, inviter: inviter.user.name, days: INVITATION_DAYS };
    await settleSeats(organization.id);
    await enqueueJob(db, "mail", {
      to: email,
      locale,
      subject: t("mail.invitation.subject", values),
      paragraphs: [t("mail.invitation.body", values)],
      action: { label: t("mail.invitation.action"), url: pageUrl(locale, `/invitations/${id}`) },
    });
  },

  organizationHooks: {
    async afterCreateOrganization({ organization, user }) {
      if (organization.metadata?.bringAccount === true)
        await moveAccount(await accountOf({ userId: user.id }), organization.id);
      await settleSeats(organization.id);
    },
    beforeDeleteOrganization: async ({ organization }) =>
      closeWorkspace(await accountOf({ organizationId: organization.id })),
    beforeCreateInvitation: ({ organization, invitation }) => holdInvitationSeat(organization.id, invitation.email),
    async beforeAcceptInvitation({ organization, invitation, user }) {
      if (!(await findOpenInvitation(invitation.id)))
        throw new APIError("BAD_REQUEST", { code: "INVITATION_NOT_FOUND", message: "Invitation not found" });
      await holdMemberSeat(organization.id, invitation.email, user.id);
    },
    afterAcceptInvitation: settle,
    afterRejectInvitation: settle,
    afterCancelInvitation: settle,
    afterRemoveMember: settle,
    afterUpdateMemberRole: settle,
  },
} satisfies OrganizationOptions;
