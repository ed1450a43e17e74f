import { USERS } from "../permissions";

export const ACTIONS = {
  createImageAction: { who: USERS, input: () => ({ prompt: "A boat" }) },
};

export const ROUTES = {
  "POST /api/ai/chat": { who: USERS, input: () => ({ messages: [{ role: "user", content: "Hi" }] }) },
};
