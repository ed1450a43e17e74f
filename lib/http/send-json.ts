import "server-only";

interface Call {
  method: "POST" | "PUT";
  token: string;
  body: object;
  /** A status that means there was nothing to do. */
  tolerate?: number | undefined;
}

/** For a job that tells a service something. It throws on a refusal, so that the job is retried. */
export async function sendJson(service: string, url: string, { method, token, body, tolerate }: Call): Promise<void> {
  const response = await fetch(url, {
    method,
    headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(15_000),
  });
  const reply = await response.text();
  if (!response.ok && response.status !== tolerate)
    throw new Error(`${service} answered ${response.status}: ${reply.slice(0, 200)}`);
}
