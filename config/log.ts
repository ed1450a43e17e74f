import "server-only";
import { AsyncLocalStorage } from "node:async_hooks";
import pino from "pino";

const requestIds = new AsyncLocalStorage<string>();
const SECRET_NAME = /SECRET|KEY|TOKEN|PASSWORD|^(DATABASE|SMTP)_URL|WEBHOOK_URL/;

/** Another service's error may quote what we sent it. */
function withoutSecrets(line: string): string {
  const secrets = Object.entries(process.env).flatMap(([name, value = ""]) =>
    SECRET_NAME.test(name) ? value.split(/[\s,"']+/) : [],
  );
  return secrets
    .filter((secret) => secret.length >= 8)
    .reduce((text, secret) => text.replaceAll(secret, "[secret]"), line);
}

/** One JSON line for each problem, on stderr. Give it ids and reasons, and never a payload or an error object. */
export const log = pino(
  {
    base: null,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    mixin: () => ({ requestId: requestIds.getStore() }),
  },
  { write: (line) => console.error(withoutSecrets(line.trimEnd())) },
);

/** The proxy's id for a request, or else a new one. */
export function requestIdOf(headers: Headers): string {
  const given = headers.get("x-vercel-id") ?? headers.get("x-request-id") ?? "";
  return /^[\w:.-]{1,100}$/.test(given) ? given : crypto.randomUUID();
}

/** Whatever `work` logs carries the id. */
export function withRequestId<Result>(id: string, work: () => Result): Result {
  return requestIds.run(id, work);
}
