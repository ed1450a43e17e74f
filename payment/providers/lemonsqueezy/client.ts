import "server-only";
import { z } from "zod";
import { requireSetting } from "@/config/env";
import { baseUrl, fetchJson } from "../http";
import { allPages } from "../paging";
import { parsePayload } from "../parse";

const JSON_API = "application/vnd.api+json";

/** Not the SDK, whose host is fixed and whose key is global. */
function send(method: string, path: string, data?: object): Promise<unknown> {
  const headers = {
    authorization: `Bearer ${requireSetting("LEMONSQUEEZY_API_KEY")}`,
    accept: JSON_API,
    "content-type": JSON_API,
  };
  return fetchJson(
    `${baseUrl("LEMONSQUEEZY", "https://api.lemonsqueezy.com")}/v1${path}`,
    method,
    headers,
    data && { data },
  );
}

export async function call<Row>(schema: z.ZodType<Row>, method: string, path: string, data?: object): Promise<Row> {
  return parsePayload(z.object({ data: schema }), await send(method, path, data), `Lemon Squeezy's ${path}`).data;
}

type Filter = Record<string, string>;

export async function page<Row>(
  schema: z.ZodType<Row>,
  type: string,
  filter: Filter,
  number: number,
  size = 100,
): Promise<{ rows: Row[]; pages: number }> {
  const query = new URLSearchParams({ "page[number]": String(number), "page[size]": String(size) });
  for (const [name, value] of Object.entries(filter)) query.set(`filter[${name}]`, value);
  const list = z.object({ data: z.array(schema), meta: z.object({ page: z.object({ lastPage: z.int() }) }) });
  const { data, meta } = parsePayload(list, await send("GET", `/${type}?${query}`), `Lemon Squeezy's ${type}`);
  return { rows: data, pages: meta.page.lastPage };
}

export function all<Row>(schema: z.ZodType<Row>, type: string, filter: Filter): Promise<Row[]> {
  return allPages((number) => page(schema, type, filter, number));
}

export function storeId(): string {
  return requireSetting("LEMONSQUEEZY_STORE_ID");
}
