import { listAsCsv } from "@/lib/admin/export";
import { isListName, lists } from "@/lib/admin/lists";
import { AppError } from "@/lib/errors";
import { download } from "@/lib/http/download";
import { adminRoute } from "@/lib/http/route";

export const GET = adminRoute(async (_context, request) => {
  const { list = "", search, filter } = Object.fromEntries(new URL(request.url).searchParams);
  if (!isListName(list)) throw new AppError("not_found");
  return download(`${list}.csv`, "text/csv", listAsCsv(lists[list], { search, filter }));
});
