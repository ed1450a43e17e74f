import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll } from "vitest";
import { listen } from "./app-server";

/** A server on loopback that keeps what it is sent. Set `status` or `reply` to change its answer. */
export function useCatcher() {
  const catcher = { requests: [], status: 200, reply: "{}", take: () => catcher.requests.splice(0) };
  beforeAll(async () => {
    const server = createServer(async (request, response) => {
      const { method, url: path, headers } = request;
      const body = await text(request);
      catcher.requests.push({ method, path, headers, body, json: body ? JSON.parse(body) : undefined });
      response
        .writeHead(catcher.status, { "content-type": "application/json", location: "/elsewhere" })
        .end(catcher.reply);
    });
    Object.assign(catcher, await listen(server));
  });
  afterAll(() => catcher.close());
  return catcher;
}
