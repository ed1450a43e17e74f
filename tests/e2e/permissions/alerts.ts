export const ROUTES = {
  "POST /api/telegram": { who: [] },
};
