import "server-only";
import { sql } from "drizzle-orm";
import { shortList, tableList } from "@/lib/lists";
import { listEndpoints } from "./endpoints";

export const endpointList = shortList({ url: "code", events: "text", date: "date" }, [], async () =>
  (await listEndpoints()).map(({ id, url, events, createdAt }) => ({
    id,
    url,
    events: events.join(", ") || "*",
    date: createdAt.toISOString(),
  })),
);

export const deliveryList = tableList({
  columns: { url: "code", type: "code", status: "status", error: "text", date: "date" },
  select: sql`e.url, t.type, t.error, t.created_at as date, case when t.error is null then 'delivered' else 'failed' end as status`,
  from: sql`outgoing_deliveries t join outgoing_endpoints e on e.id = t.endpoint_id`,
  order: ["t.created_at", "t.id"],
  filters: { delivered: sql`t.error is null`, failed: sql`t.error is not null` },
  search: (text, prefix) => [sql`t.event_id = ${text}`, sql`t.type like ${prefix}`],
});
