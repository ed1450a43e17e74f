import { exportUser } from "@/lib/account/export";
import { download } from "@/lib/http/download";
import { readRoute } from "@/lib/http/route";

export const GET = readRoute(async ({ user }) =>
  download("my-data.json", "application/json", JSON.stringify(await exportUser(user), null, 2)),
);
