export const ROUTES = {
  // It goes by a key, and a session counts for nothing.
  "GET /api/v1/projects": { who: [], forKeys: true },
};
