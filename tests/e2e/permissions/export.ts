import { OWN_BILLING } from "../permissions";

export const ROUTES = {
  "GET /api/export/payments": { who: OWN_BILLING, looks: true },
};
