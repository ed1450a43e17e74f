import { exportUser } from "@/lib/account/export";
import { download } from "@/lib/http/download";
import { userRoute } from "@/lib/http/route";

export const GET = userRoute(async ({ user }) =>
  download("my-data.json", "application/json", JSON.stringify(await exportUser(user), null, 2)),
);
