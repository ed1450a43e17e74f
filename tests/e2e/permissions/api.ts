import { MANAGERS, OWN_BILLING } from "../permissions";

async function apiKey({ one, accountId, newId }) {
  return one(
    "insert into api_keys (id, account_id, name, hash, last_four) values ($1, $2, 'Ours', $1, '0000') returning id",
    newId(),
    accountId,
  );
}

export const ACTIONS = {
  createApiKeyAction: { who: OWN_BILLING, input: () => ({ name: "New" }) },
  revokeApiKeyAction: { who: MANAGERS, input: apiKey },
};

export const ROUTES = {
  // It goes by a key, and a session counts for nothing.
  "GET /api/v1/me": { who: [], forKeys: true },
};
