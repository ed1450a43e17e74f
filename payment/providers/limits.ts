/** For one request to a provider. Short enough that a customer gets an answer, and a lease outlasts its calls. */
export const PROVIDER_TIMEOUT_MS = 8000;
