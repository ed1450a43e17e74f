import { Hono } from "hono";
import { z } from "zod";
import { Refusal } from "../../engine/refusal";
import type { Row, Table } from "../../runtime/table";
import type { Dialect, Host } from "../dialect";

/** A JSON API under `/<name>`, for dialects that need nothing special of HTTP. */

export interface Endpoint<Context> {
  route: `${"GET" | "POST" | "PATCH" | "DELETE"} /${string}`;
  run(context: Context, input: unknown, id: string): object;
}

export function endpointsFor<Context>(): <Shape extends z.ZodRawShape>(
  route: Endpoint<Context>["route"],
  shape: Shape,
  run: (context: Context, input: z.infer<z.ZodObject<Shape>>, id: string) => object,
) => Endpoint<Context> {
  return (route, shape, run) => ({
    route,
    run(context, input, id) {
      const result = z.strictObject(shape).safeParse(input);
      if (!result.success) throw new Refusal(`Invalid, or unknown to the simulator. ${z.prettifyError(result.error)}`);
      return run(context, result.data, id);
    },
  });
}

export function lookUp<T extends Row>(table: Table<T>, id: string): T {
  const row = table.find(id);
  if (!row) throw new Refusal(`There is no ${id}.`, 404);
  return row;
}

export const pageNumber = z.coerce.number().int().min(1).default(1);
export const pageSize = z.coerce.number().int().min(1).max(100).default(10);

export function paged<T>(all: T[], number: number, size: number): { rows: T[]; pages: number; total: number } {
  return {
    rows: all.slice((number - 1) * size, number * size),
    pages: Math.ceil(all.length / size),
    total: all.length,
  };
}

interface Options<Context> {
  name: string;
  credential: [header: string, value: string];
  errorBody(status: number, message: string): object;
  endpoints: Endpoint<Context>[];
}

export function restApi<Context extends { host: Host }>(
  context: Context,
  { name, credential: [header, key], errorBody, endpoints }: Options<Context>,
): Pick<Dialect, "api" | "apiPaths" | "outage"> {
  async function answer(request: Request, endpoint: Endpoint<Context> | undefined, id: string): Promise<Response> {
    const url = new URL(request.url);
    const body = await request.text();
    try {
      if (request.headers.get(header) !== key) throw new Refusal(`The simulator wants ${header}: ${key}.`, 401);
      if (!endpoint) throw new Refusal(`The simulator lacks ${request.method} ${url.pathname}.`, 404);
      const input = request.method === "GET" ? Object.fromEntries(url.searchParams) : JSON.parse(body || "{}");
      return Response.json(context.host.timeline.act(() => endpoint.run(context, input, id)));
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof SyntaxError)) throw error;
      const status = error instanceof Refusal ? error.status : 400;
      return Response.json(errorBody(status, error.message), { status });
    }
  }

  const api = new Hono();
  for (const endpoint of endpoints) {
    const [method = "", path] = endpoint.route.split(" ");
    api.on(method, `/${name}${path}`, (c) => answer(c.req.raw, endpoint, c.req.param("id") ?? ""));
  }
  api.all(`/${name}/*`, (c) => answer(c.req.raw, undefined, ""));
  return { api, apiPaths: new RegExp(`^/${name}/`), outage: (status) => errorBody(status, "Try again later.") };
}
