import { site } from "@/config/site";
import { searchDocs } from "@/lib/content/search";
import { AppError } from "@/lib/errors";
import { publicRoute } from "@/lib/http/route";
import { knownLocale } from "@/lib/i18n/translator";

export const GET = publicRoute(async (request) => {
  if (!site.sections.docs) throw new AppError("not_found");
  const query = new URL(request.url).searchParams;
  return searchDocs(query.get("query") ?? "", knownLocale(query.get("locale")));
});
