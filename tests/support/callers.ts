import { hash, randomUUID } from "node:crypto";
import { makeSignature } from "better-auth/crypto";
import { env } from "@/config/env";
import { db } from "@/db";
import { apiKeys, sessions } from "@/db/schema";

const signedOf = ({ cookie }) => decodeURIComponent(cookie.split("=")[1]);
export const tokenOf = (person) => signedOf(person).split(".")[0];

/** The headers for each way of sending a registered person's session. */
export const WAYS = {
  cookie: ({ cookie }) => ({ cookie }),
  bearer: (person) => ({ authorization: `Bearer ${tokenOf(person)}` }),
  "signed bearer": (person) => ({ authorization: `bearer ${signedOf(person)}` }),
};

/** A second session of the customer's, as the admin panel makes it. */
export async function impersonate(world, customer, values = {}) {
  const admin = await world.register({ role: "admin", emailVerified: true });
  const token = randomUUID();
  const expiresAt = new Date(Date.now() + 3_600_000);
  await db
    .insert(sessions)
    .values({ userId: customer.user.id, token, expiresAt, impersonatedBy: admin.user.id, ...values });
  const signed = `${token}.${await makeSignature(token, env().BETTER_AUTH_SECRET)}`;
  return { admin, cookie: `better-auth.session_token=${encodeURIComponent(signed)}` };
}

/** The headers of a new API key. The table stays when the API is deleted, so this always works. */
export async function keyFor(accountId) {
  const key = `api_${randomUUID()}`;
  await db.insert(apiKeys).values({ accountId, name: "Test", hash: hash("sha256", key), lastFour: "0000" });
  return { authorization: `Bearer ${key}` };
}
