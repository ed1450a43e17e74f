/** For one request to a provider. Short enough that a customer gets an answer, and a lease outlasts its calls. */
export const PROVIDER_TIMEOUT_MS = 8000;

/** For an SDK with no timeout of its own. The request may still go through, so read before you repeat it. */
export async function withTimeout<Result>(call: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`No answer within ${PROVIDER_TIMEOUT_MS} ms.`)), PROVIDER_TIMEOUT_MS);
  });
  return Promise.race([call, late]).finally(() => clearTimeout(timer));
}

export const MAX_SEATS = 1000;
