import { searchDocs } from "@/lib/content/search";
import { publicRoute } from "@/lib/http/route";
import { knownLocale } from "@/lib/i18n/translator";
import { requirePart } from "@/lib/parts";

export const GET = publicRoute(async (request) => {
  requirePart("docs");
  const query = new URL(request.url).searchParams;
  return searchDocs(query.get("query") ?? "", knownLocale(query.get("locale")));
});
