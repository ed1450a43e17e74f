import { globSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";

const APP = path.join(import.meta.dirname, "../../app");

export function apiRoutes() {
  return globSync("api/**/route.ts", { cwd: APP }).map((file) => ({
    path: `/${path.dirname(file).replaceAll(path.sep, "/")}`,
    load: () => import(/* @vite-ignore */ pathToFileURL(path.join(APP, file)).href),
  }));
}

export async function listen(server) {
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

/** Serves the app's real route handlers over HTTP from this process, where a test can set their clock. */
export function startAppServer() {
  const app = new Hono();
  for (const route of apiRoutes()) {
    let loaded: Promise<object> | undefined;
    app.all(route.path.replace(/\[\.\.\.\w+\]/, "*").replace(/\[(\w+)\]/g, ":$1"), async (c) => {
      loaded ??= route.load();
      const handler = (await loaded)[c.req.method];
      return handler ? handler(c.req.raw, { params: Promise.resolve(c.req.param()) }) : c.body(null, 405);
    });
  }
  return listen(createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false })));
}
