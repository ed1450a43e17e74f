import type { EventEmitter } from "node:events";
import { loadTool } from "./tools";

export const CONNECTIONS = 16;

export interface Call {
  headers: Record<string, string>;
  body?: string;
}

/** Sends each call once, and gives the calls a second. Any answer but a 200 with `expected` in it is an error. */
export async function overHttp(url: string, calls: Call[], expected: string): Promise<number> {
  const { default: autocannon } = await loadTool<{ default(options: object): EventEmitter & Promise<unknown> }>(
    "autocannon",
  );
  let [sent, good, end, wrong] = [0, 0, 0, "nothing"];
  const request = {
    method: calls[0]?.body ? "POST" : "GET",
    setupRequest: (base: object) => ({ ...base, ...calls[sent++ % calls.length] }),
    onResponse(status: number, body: string) {
      if (status === 200 && body.includes(expected)) good++;
      else wrong = `${status} ${body.slice(0, 200)}`;
      end = performance.now();
    },
  };
  const start = performance.now();
  await autocannon({
    url,
    connections: CONNECTIONS,
    amount: calls.length,
    timeout: 30,
    sampleInt: 100,
    requests: [request],
  });
  if (good !== calls.length) throw new Error(`${url} answered ${wrong}`);
  return (good * 1000) / (end - start);
}

/** The same without HTTP. */
export async function inProcess(
  send: (call: Call) => Promise<Response>,
  calls: Call[],
  expected: string,
): Promise<number> {
  const queue = calls.values();
  const start = performance.now();
  async function work(): Promise<void> {
    for (const call of queue) {
      const text = await (await send(call)).text();
      if (!text.includes(expected)) throw new Error(`A call was answered with ${text}`);
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, work));
  return (calls.length * 1000) / (performance.now() - start);
}
