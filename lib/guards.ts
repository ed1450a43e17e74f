import "server-only";
import type { MemberBilling } from "./billing";
import { AppError } from "./errors";

/** An action's `ctx`, a route's context, or a page's viewer. */
interface Asker {
  billing: MemberBilling;
}

export async function requireSeat({ billing }: Asker): Promise<void> {
  if (!(await billing.getState()).hasSeat) throw new AppError("seat_required");
}
