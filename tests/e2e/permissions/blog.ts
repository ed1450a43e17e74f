import { EVERYBODY } from "../permissions";

export const ROUTES = {
  "GET /[locale]/(marketing)/blog/feed.xml": { who: EVERYBODY, input: () => ({ path: "/blog/feed.xml" }) },
};
