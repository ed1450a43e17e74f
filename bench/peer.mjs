// Plain JavaScript, since its packages are only there once `npm run bench` has installed them.
import { stripe } from "@better-auth/stripe";
import { betterAuth } from "better-auth";
import { getMigrations } from "better-auth/db/migration";
import pg from "pg";
import Stripe from "stripe";

/** `@better-auth/stripe` on a database of its own. `prices` maps each plan's name to Stripe's price id. */
export async function startPeer(databaseUrl, prices, apiVersion) {
  const { STRIPE_SECRET_KEY, STRIPE_API_URL, STRIPE_WEBHOOK_SECRET } = process.env;
  const { hostname: host, port } = new URL(STRIPE_API_URL);
  const pool = new pg.Pool({ connectionString: databaseUrl, max: 10 });
  const options = {
    baseURL: "http://localhost",
    secret: crypto.randomUUID(),
    database: pool,
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: { disabled: true },
    plugins: [
      stripe({
        stripeClient: new Stripe(STRIPE_SECRET_KEY, { host, port, protocol: "http", apiVersion, telemetry: false }),
        stripeWebhookSecret: STRIPE_WEBHOOK_SECRET,
        subscription: { enabled: true, plans: Object.entries(prices).map(([name, priceId]) => ({ name, priceId })) },
      }),
    ],
  };
  await (await getMigrations(options)).runMigrations();
  // Its migration leaves out the indexes that its lookups need.
  await pool.query(`
    create index if not exists by_subscription on subscription ("stripeSubscriptionId");
    create index if not exists by_customer on subscription ("stripeCustomerId")`);
  const auth = betterAuth(options);
  return {
    pool,
    deliver: ({ body, headers }) =>
      auth.handler(new Request("http://localhost/api/auth/stripe/webhook", { method: "POST", body, headers })),
  };
}
