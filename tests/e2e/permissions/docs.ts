import { EVERYBODY } from "../permissions";

export const ROUTES = {
  "GET /api/search": { who: EVERYBODY },
};
