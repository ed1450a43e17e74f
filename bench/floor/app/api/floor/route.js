import { createHmac, timingSafeEqual } from "node:crypto";
import pg from "pg";

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });

/** The least that a webhook route can do: verify a signature, and insert one row. */
export async function POST(request) {
  const body = await request.text();
  const [, time, given] = /^t=(\d+),v1=(\w{64})$/.exec(request.headers.get("stripe-signature")) ?? [];
  const expected = createHmac("sha256", process.env.STRIPE_WEBHOOK_SECRET).update(`${time}.${body}`).digest();
  if (!given || !timingSafeEqual(Buffer.from(given, "hex"), expected)) return new Response(null, { status: 400 });
  const { id, type } = JSON.parse(body);
  await pool.query("insert into floor_events (id, type, payload) values ($1, $2, $3)", [id, type, body]);
  return Response.json({ status: "processed" });
}
