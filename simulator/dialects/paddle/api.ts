import { randomUUID } from "node:crypto";
import { Hono } from "hono";
import { z } from "zod";
import { Refusal } from "../../engine/refusal";
import type { Row, Table } from "../../runtime/table";
import { API_KEY, type Context } from "./context";

export class ApiError extends Error {
  constructor(
    readonly code: string,
    detail: string,
    readonly status = 400,
  ) {
    super(detail);
  }
}

export function errorBody(type: "request_error" | "api_error", code: string, detail: string): object {
  return {
    error: { type, code, detail, documentation_url: `https://developer.paddle.com/errors/${code}` },
    meta: { request_id: randomUUID() },
  };
}

export function lookUp<T extends Row>(table: Table<T>, id: string): T {
  const row = table.find(id);
  if (!row) throw new ApiError("not_found", `Entity ${id} not found`, 404);
  return row;
}

type Method = "GET" | "POST" | "PATCH";

export interface Endpoint {
  method: Method;
  path: string;
  run(context: Context, input: unknown, id: string, url: URL): object;
}

function route(name: `${Method} /${string}`, run: Endpoint["run"]): Endpoint {
  const [method, path] = name.split(" ") as [Method, string];
  return { method, path: `/paddle${path}`, run };
}

function parse<Shape extends z.ZodRawShape>(shape: Shape, input: unknown): z.infer<z.ZodObject<Shape>> {
  const result = z.strictObject(shape).safeParse(input);
  if (!result.success)
    throw new ApiError(
      "bad_request",
      `Invalid request, or one that the simulator lacks. ${z.prettifyError(result.error)}`,
    );
  return result.data;
}

export function endpoint<Shape extends z.ZodRawShape>(
  name: `${Method} /${string}`,
  shape: Shape,
  run: (context: Context, params: z.infer<z.ZodObject<Shape>>, id: string) => object,
): Endpoint {
  return route(name, (context, input, id) => ({
    data: run(context, parse(shape, input), id),
    meta: { request_id: randomUUID() },
  }));
}

const pageShape = {
  after: z.string().optional(),
  per_page: z.coerce.number().int().min(1).optional(),
  order_by: z.enum(["id[ASC]", "id[DESC]"]).optional(),
};

/** `rows` gives each match's id and a way to render it, so that only one page is rendered. */
export function listing<Filter extends string>(
  path: `/${string}`,
  { filters, most }: { filters: Filter[]; most: number },
  rows: (context: Context, filter: Partial<Record<Filter, string>>) => { id: string; render(): object }[],
): Endpoint {
  const filterShape = Object.fromEntries(filters.map((name) => [name, z.string().optional()]));
  return route(`GET ${path}`, (context, input, _id, url) => {
    const { after, per_page = 50, order_by, ...filter } = parse({ ...filterShape, ...pageShape }, input);
    const sign = order_by === "id[ASC]" ? 1 : -1;
    const order = (a: string, b: string): number => (a === b ? 0 : a < b ? -sign : sign);
    const all = rows(context, filter as Partial<Record<Filter, string>>).sort((a, b) => order(a.id, b.id));
    const rest = all.filter(({ id }) => !after || order(id, after) > 0);
    const page = rest.slice(0, Math.min(per_page, most));
    url.searchParams.set("after", page.at(-1)?.id ?? after ?? "");
    const pagination = {
      per_page: Math.min(per_page, most),
      next: url.href,
      has_more: rest.length > page.length,
      estimated_total: all.length,
    };
    return { data: page.map((row) => row.render()), meta: { request_id: randomUUID(), pagination } };
  });
}

export function createApi(context: Context, endpoints: Endpoint[]): Hono {
  const { store, timeline } = context.host;

  async function answer(request: Request, target: Endpoint | undefined, id: string): Promise<Response> {
    const url = new URL(request.url);
    const body = await request.text();
    try {
      if (request.headers.get("authorization")?.replace(/^bearer /i, "") !== API_KEY)
        throw new ApiError("invalid_token", `The simulator's key is ${API_KEY}.`, 403);
      if (!target) throw new ApiError("invalid_url", `The simulator lacks ${request.method} ${url.pathname}.`, 404);
      const input = request.method === "GET" ? Object.fromEntries(url.searchParams) : JSON.parse(body || "{}");
      return Response.json(timeline.act(() => store.transaction(() => target.run(context, input, id, url))));
    } catch (thrown) {
      const error =
        thrown instanceof Refusal || thrown instanceof SyntaxError
          ? new ApiError("bad_request", thrown.message)
          : thrown;
      if (!(error instanceof ApiError)) throw error;
      return Response.json(errorBody("request_error", error.code, error.message), { status: error.status });
    }
  }

  const api = new Hono();
  for (const target of endpoints)
    api.on(target.method, target.path, (c) => answer(c.req.raw, target, c.req.param("id") ?? ""));
  return api.all("/paddle/*", (c) => answer(c.req.raw, undefined, ""));
}
