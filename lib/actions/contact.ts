"use server";

import { headers } from "next/headers";
import { z } from "zod";
import { site } from "@/config/site";
import { db } from "@/db";
import { AppError } from "@/lib/errors";
import { MESSAGE_LENGTH } from "@/lib/fields";
import { clientAddress } from "@/lib/http/client-address";
import { requireHuman } from "@/lib/http/turnstile";
import { translatorFor } from "@/lib/i18n/translator";
import { enqueueJob } from "@/lib/jobs/types";
import { requireRate } from "@/lib/rate-limit";
import { actionClient } from "@/lib/safe-action";
import { isOn } from "@/lib/site-links";
import { emailAddress, name } from "./fields";

const schema = z.object({
  name,
  email: emailAddress,
  message: z
    .string()
    .trim()
    .min(1)
    .max(MESSAGE_LENGTH)
    .refine((text) => text.isWellFormed() && !text.includes("\0")),
  challenge: z.string().optional(),
});

/** Mails the site's owner, and nobody else: a copy to the sender would let anybody mail any address. */
export const contactAction = actionClient
  .inputSchema(schema)
  .action(async ({ parsedInput: { name, email, message, challenge } }) => {
    if (!isOn("/contact")) throw new AppError("not_found");
    await requireRate(`contact:${clientAddress(await headers())}`, { window: 3600, max: 5 });
    await requireHuman(challenge, await headers());
    const { t } = await translatorFor(site.defaultLocale);
    await enqueueJob(db, "mail", {
      to: site.supportEmail,
      replyTo: email,
      locale: site.defaultLocale,
      subject: t("contact.subject", { name }),
      paragraphs: message.split(/[\r\n]+/),
      facts: [[t("contact.email"), email]],
    });
    return { sent: true };
  });
