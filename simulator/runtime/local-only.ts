import type { MiddlewareHandler } from "hono";

const LOCAL_HOSTS = ["127.0.0.1", "localhost"];

/** Any site open in the developer's browser can reach loopback, by a form or by pointing its own name there. */
export const localOnly: MiddlewareHandler = async (c, next) => {
  const url = new URL(c.req.url);
  if (!LOCAL_HOSTS.includes(url.hostname)) return c.text("The simulator answers only as 127.0.0.1 or localhost.", 403);

  const origin = c.req.header("origin") ?? url.origin;
  const site = c.req.header("sec-fetch-site") ?? "none";
  const isForeign = origin !== url.origin || (site !== "none" && site !== "same-origin");
  if (isForeign && c.req.method !== "GET") return c.text("The simulator refuses requests from other sites.", 403);
  await next();
};
