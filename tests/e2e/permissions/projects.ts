import { TEAM, USERS } from "../permissions";

async function project({ one, accountId, newId }) {
  return one(
    "insert into projects (id, account_id, name) values ($1, $2, 'Ours') returning id, name",
    newId(),
    accountId,
  );
}

export const ACTIONS = {
  createProjectAction: { who: USERS, input: () => ({ name: "New" }) },
  renameProjectAction: { who: TEAM, input: project },
  deleteProjectAction: { who: TEAM, input: project },
};
