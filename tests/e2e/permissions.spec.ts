import { hash, randomUUID } from "node:crypto";
import { globSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import pg from "pg";
import { expect, test, visitor } from "./fixtures";
import * as core from "./permissions";
import { newEmail, PASSWORD, simulator } from "./steps";

const files = globSync("permissions/**/*.ts", { cwd: import.meta.dirname });
const tables = [core, ...(await Promise.all(files.map((file) => import(`./${file}`))))];
const ACTIONS = Object.assign({}, ...tables.map((table) => table.ACTIONS));
const ROUTES = Object.assign({}, ...tables.map((table) => table.ROUTES));

const REFUSALS = /"code":"(unauthorized|forbidden|not_found|impersonating)"/;
const manifest = () =>
  JSON.parse(readFileSync(`${process.env.NEXT_DIST_DIR}/server/server-reference-manifest.json`)).node;

test("every action and route has a row", () => {
  const sources = globSync("{app,components,lib}/**/*.{ts,tsx}").map((file) => readFileSync(file, "utf8"));
  const exported = (source) =>
    [...source.matchAll(/^export (?:const|async function|function) (\w+)/gm)].map(([, name]) => name);
  const written = sources.filter((source) => source.startsWith('"use server"')).flatMap(exported);
  const built = Object.values(manifest()).map(({ exportedName }) => exportedName);
  expect([...new Set([...written, ...built])].sort()).toEqual(Object.keys(ACTIONS).sort());

  const routes = globSync("**/route.{ts,tsx}", { cwd: "app" }).flatMap((file) =>
    [
      ...new Set(
        readFileSync(`app/${file}`, "utf8").match(/(?<=(?:const|function|as) )(GET|POST|PUT|PATCH|DELETE)\b/g),
      ),
    ].map((method) => `${method} /${dirname(file).replaceAll("\\", "/")}`),
  );
  expect(routes.sort()).toEqual(Object.keys(ROUTES).sort());
});

test("each action and route lets in those whom its row names, and nobody else, by each way of signing in", async ({
  playwright,
  baseURL,
}) => {
  const database = new pg.Client(process.env.DATABASE_URL);
  await database.connect();
  const one = async (text, ...values) => (await database.query(text, values)).rows[0];

  const client = (headers) =>
    playwright.request.newContext({ baseURL, extraHTTPHeaders: { ...visitor(), origin: baseURL, ...headers } });
  async function signIn(email, route = "sign-in") {
    const http = await client();
    const data = { name: "Caller", email, password: PASSWORD };
    const { user, token } = await (await http.post(`/api/auth/${route}/email`, { data })).json();
    return { ...user, token, http };
  }

  const callers = {};
  for (const name of core.CALLERS)
    callers[name] =
      name === "anonymous" ? { http: await client() } : { ...(await signIn(newEmail(), "sign-up")), name };
  const { owner, admin, member, siteAdmin, unverifiedAdmin } = callers;
  await one(
    "update users set role = 'admin', email_verified = (id = $1) where id in ($1, $2)",
    siteAdmin.id,
    unverifiedAdmin.id,
  );
  const team = await (
    await owner.http.post("/api/auth/organization/create", { data: { name: "Crew", slug: randomUUID() } })
  ).json();
  await owner.http.post("/api/billing/checkout", { data: { priceSlug: "team-monthly", quantity: 5 } });
  await simulator("pay", { email: owner.email });
  for (const { id, name } of [admin, member])
    await one("insert into members (id, organization_id, user_id, role) values ($1, $2, $1, $3)", id, team.id, name);
  // Also the outsiders' sessions name the team, as that of a removed member does.
  await one(
    "update sessions set active_organization_id = $1 where user_id = any($2)",
    team.id,
    Object.values(callers).map(({ id }) => id),
  );
  const { accountId } = await (await owner.http.get("/api/billing")).json();

  /** Rows of the team's or its owner's, for a call to aim at. */
  const own = {
    one,
    accountId,
    userId: owner.id,
    memberId: (await one("select id from members where user_id = $1", owner.id)).id,
    checkoutId: (await one("select id from checkouts where account_id = $1", accountId)).id,
    paymentId: (await one("update payments set invoice_url = '/' where account_id = $1 returning id", accountId)).id,
    newId: () => `row_${randomUUID().replaceAll("-", "")}`,
  };

  const support = await signIn(owner.email);
  await one("update sessions set impersonated_by = $1 where token = $2", siteAdmin.id, support.token);
  const key = `api_${randomUUID()}`;
  await one(
    "insert into api_keys (id, account_id, name, hash, last_four) values ($1, $2, 'Ours', $3, '0000')",
    own.newId(),
    accountId,
    hash("sha256", key),
  );

  const people = Object.entries({ ...callers, impersonator: support });
  const bearing = (token) => client(token && { authorization: `Bearer ${token}` });
  const ways = {
    cookie: people.map(([name, { http }]) => [name, http]),
    bearer: await Promise.all(people.map(async ([name, { token }]) => [name, await bearing(token)])),
    key: [["key", await bearing(key)]],
  };

  async function check(what, { who, looks, forKeys, input = () => ({}) }, send) {
    const isPublic = who.includes("anonymous");
    const bySession = looks || isPublic ? [...who, "impersonator"] : who;
    const expected = { cookie: bySession, bearer: bySession, key: forKeys || isPublic ? ["key"] : [] };
    const admitted = { cookie: [], bearer: [], key: [] };
    for (const [way, clients] of Object.entries(ways)) {
      for (const [name, http] of clients) {
        const response = await send(http, await input(own));
        const text = await response.text();
        expect(text).not.toMatch(/"code":"internal"/);
        if (name !== "owner") expect(text, what).not.toContain(owner.token);
        if (!REFUSALS.test(text) && ![401, 403, 404].includes(response.status())) admitted[way].push(name);
      }
    }
    expect.soft(admitted, what).toEqual(expected);
  }

  for (const [id, { exportedName, workers }] of Object.entries(manifest())) {
    const page =
      Object.keys(workers)[0]
        .replace(/\/admin\/.*/, (path) => path.replace(/\[\w+\]/, "users"))
        .replace(/^app|\/\([^)]*\)|\/\[locale\]|\/page$/g, "") || "/";
    const send = (http, input) =>
      http.post(page, {
        headers: { "next-action": id, "content-type": "text/plain" },
        data: JSON.stringify([input]),
        maxRedirects: 0,
      });
    await check(exportedName, ACTIONS[exportedName], send);
  }
  for (const [route, row] of Object.entries(ROUTES)) {
    const [method, pattern] = route.split(" ");
    const send = (http, { path = pattern, ...data }) =>
      http.fetch(path, { method, ...(method !== "GET" && { data }), maxRedirects: 0 });
    await check(route, row, send);
  }
  await database.end();
});
