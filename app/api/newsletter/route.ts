import type { Locale } from "@/config/site";
import { emailAddress } from "@/lib/actions/fields";
import { TURNSTILE_FIELD } from "@/lib/fields";
import { clientAddress } from "@/lib/http/client-address";
import { publicRoute, readForm } from "@/lib/http/route";
import { isHuman } from "@/lib/http/turnstile";
import { localePath } from "@/lib/i18n/locale-path";
import { knownLocale } from "@/lib/i18n/translator";
import { askToSubscribe, confirmReader, findReader, unsubscribe } from "@/lib/newsletter";
import { requirePart } from "@/lib/parts";
import { countRequest } from "@/lib/rate-limit";

async function answer(form: URLSearchParams, locale: Locale, headers: Headers): Promise<string> {
  if (form.has("token")) {
    const reader = await findReader(form.get("token") ?? "");
    if (!reader) return "expired";
    const leaving = form.get("choice") === "leave";
    await (leaving ? unsubscribe(reader.email) : confirmReader(reader, locale));
    return leaving ? "left" : "confirmed";
  }
  const email = emailAddress.safeParse(form.get("email")).data;
  if (!email) return "invalid";
  if (!(await isHuman(form.get(TURNSTILE_FIELD), headers).catch(() => false))) return "unchecked";
  await askToSubscribe(email, locale);
  return "sent";
}

export const POST = publicRoute(async (request) => {
  requirePart("newsletter");
  const form = await readForm(request);
  const locale = knownLocale(form.get("locale"));
  const limited = await countRequest(`newsletter:${clientAddress(request.headers)}`, { window: 3600, max: 20 });
  const status = limited ? "limited" : await answer(form, locale, request.headers);
  return new Response(null, { status: 303, headers: { location: localePath(locale, `/newsletter?status=${status}`) } });
});
