import { EVERYBODY, SITE_ADMINS, USERS } from "../permissions";

export const ACTIONS = {
  joinAffiliatesAction: { who: USERS },
  markPaidAction: { who: SITE_ADMINS },
};

export const ROUTES = {
  "GET /r/[code]": { who: EVERYBODY, input: () => ({ path: "/r/none" }) },
};
