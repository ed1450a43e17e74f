import { databaseIsUp } from "@/lib/health";

export async function GET(): Promise<Response> {
  const up = await databaseIsUp();
  return Response.json(
    { status: up ? "ok" : "unavailable", database: up ? "up" : "down" },
    { status: up ? 200 : 503, headers: { "cache-control": "no-store" } },
  );
}
