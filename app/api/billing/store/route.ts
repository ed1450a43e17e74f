import { userRoute } from "@/lib/http/route";
import { requireRate } from "@/lib/rate-limit";

export const POST = userRoute(async ({ billing, user }) => {
  await requireRate(`store:${user.id}`, { window: 60, max: 20 });
  return billing.syncStore(user);
});
