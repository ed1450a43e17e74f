import type { HttpBindings } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { MiddlewareHandler } from "hono";
import type { Provider } from "./dialects/dialect";

export interface Fault {
  /** Against "METHOD /path". Without it, every call to a provider's API. */
  match?: RegExp;
  times: number;
  /** 429 and 500 do no work. "hang" and "drop" do the work, and then never answer, or close the socket. */
  with: 429 | 500 | "hang" | "drop";
}

export interface Faults {
  /** Null ends it. */
  fail(fault: Fault | null): void;
  /** Removes and returns the latest API calls, as "METHOD /path". */
  requests(): string[];
}

const REMEMBERED = 1000;

export function createFaults(providers: Provider[]): Faults & { middleware: MiddlewareHandler } {
  const served: string[] = [];
  let fault: Fault | null = null;

  return {
    fail(next: Fault | null): void {
      fault = next && { ...next };
    },
    requests: () => served.splice(0),
    async middleware(c, next) {
      const provider = providers.find(({ apiPaths }) => apiPaths.test(c.req.path));
      if (!provider) return next();
      const request = `${c.req.method} ${c.req.path}`;
      if (served.push(request) > REMEMBERED) served.shift();
      if (!fault || fault.times === 0 || fault.match?.test(request) === false) return next();

      const kind = fault.with;
      fault.times--;
      if (kind === 429 || kind === 500)
        return c.json(provider.outage(kind), kind, kind === 429 ? { "retry-after": "1" } : {});
      await next();
      const { socket } = (c.env as HttpBindings).incoming;
      if (kind === "drop") socket.destroy();
      else await new Promise((resolve) => socket.once("close", resolve));
      c.res = RESPONSE_ALREADY_SENT;
    },
  };
}
