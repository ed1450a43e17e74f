import { Hono } from "hono";
import { z } from "zod";
import { Refusal } from "../../engine/refusal";
import { DAY } from "../../engine/time";
import { API_VERSION, type Context, randomId, SECRET_KEY } from "./context";
import { ApiError } from "./errors";
import { expand } from "./expand";
import { array, decodeForm, type Form, parseParams, text } from "./params";

export interface Endpoint {
  method: "GET" | "POST" | "DELETE";
  path: string;
  /** Checks the parameters, and returns the work. Stripe remembers only errors that come after this check. */
  prepare(form: Form): (context: Context, id: string) => object;
}

interface Reply {
  status: number;
  body: string;
  replayed?: boolean;
}

const expandParams = z.object({ expand: array(text, 20).default([]) });

export function endpoint<Shape extends z.ZodRawShape>(
  route: `${Endpoint["method"]} /v1/${string}`,
  shape: Shape,
  run: (context: Context, params: z.infer<z.ZodObject<Shape>>, id: string) => object,
): Endpoint {
  const [method, path] = route.split(" ") as [Endpoint["method"], string];
  const schema = z.strictObject(shape);
  return {
    method,
    path,
    prepare(form) {
      const { expand: _, ...rest } = form;
      const params = parseParams(schema, rest);
      const paths = parseParams(expandParams, form).expand;
      return (context, id) => {
        const reply = run(context, params, id);
        for (const path of paths) expand(context, reply, path);
        return reply;
      };
    },
  };
}

export function createApi(context: Context, endpoints: Endpoint[]): Hono {
  const { store, timeline } = context.host;
  const replies = store.table<Reply & { id: string; request: string; expiresAt: number }>("stripe/replies");
  timeline.follow(replies, ({ id, expiresAt }) => ({ at: expiresAt, run: () => replies.write(id, undefined) }));

  function once(key: string | null, request: string, work: () => Reply): Reply {
    if (!key) return work();
    if (key.length > 255) throw new ApiError("An idempotency key may have at most 255 characters.");
    const saved = replies.find(key);
    if (!saved) return replies.put({ ...work(), id: key, request, expiresAt: timeline.now() + DAY });
    if (saved.request === request) return { ...saved, replayed: true };
    const message = `Keys for idempotent requests can only be used with the same parameters they were first used with. Try a key other than '${key}'.`;
    throw new ApiError(message, { type: "idempotency_error" });
  }

  async function answer(request: Request, target: Endpoint | undefined, id: string): Promise<Response> {
    const { pathname, search } = new URL(request.url);
    const isPost = request.method === "POST";
    const encoded = (await request.text()) || search;
    const reply = timeline.act(() =>
      orError(() => {
        authenticate(request.headers);
        if (!target) {
          const message = `Unrecognized request URL (${request.method}: ${pathname}). The simulator lacks this endpoint.`;
          throw new ApiError(message, { status: 404 });
        }
        const work = target.prepare(decodeForm(encoded));
        const key = isPost ? request.headers.get("idempotency-key") : null;
        return once(key, `${pathname}?${encoded.split("&").sort().join("&")}`, () =>
          orError(() => ({ status: 200, body: JSON.stringify(store.transaction(() => work(context, id))) })),
        );
      }),
    );
    const headers = {
      "content-type": "application/json",
      date: new Date(timeline.now()).toUTCString(),
      "request-id": randomId("req"),
      "stripe-version": API_VERSION,
      ...(reply.replayed && { "idempotent-replayed": "true" }),
    };
    return new Response(reply.body, { status: reply.status, headers });
  }

  const api = new Hono();
  for (const target of endpoints)
    api.on(target.method, target.path, (c) => answer(c.req.raw, target, c.req.param("id") ?? ""));
  for (const rest of ["/v1/*", "/v2/*"]) api.all(rest, (c) => answer(c.req.raw, undefined, ""));
  return api;
}

function authenticate(headers: Headers): void {
  if (headers.get("authorization") !== `Bearer ${SECRET_KEY}`) {
    throw new ApiError(`Invalid API Key provided. The simulator's key is ${SECRET_KEY}.`, { status: 401 });
  }
  const version = headers.get("stripe-version") ?? API_VERSION;
  if (version !== API_VERSION) throw new ApiError(`The simulator speaks API version ${API_VERSION}, not ${version}.`);
}

function orError(work: () => Reply): Reply {
  try {
    return work();
  } catch (thrown) {
    const error = thrown instanceof Refusal ? new ApiError(thrown.message) : thrown;
    if (error instanceof ApiError) return { status: error.status, body: JSON.stringify(error.body) };
    throw error;
  }
}
