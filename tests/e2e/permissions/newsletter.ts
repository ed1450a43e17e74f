import { EVERYBODY } from "../permissions";

export const ROUTES = {
  "POST /api/newsletter": { who: EVERYBODY },
};
