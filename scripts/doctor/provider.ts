import { env, readSetting } from "@/config/env";
import { findCatalogDrift, listProviderEndpoints, modeOf, publishCatalog, variablesOf } from "@/payment";
import { failure, ok, type Verdict, warning } from "./finding";

export function keys(provider: string): Verdict {
  const missing = variablesOf(provider).filter((name) => !readSetting(name));
  if (missing.length > 0) return failure(`Set ${missing.join(" and ")}. See docs/${provider}.md.`);
  const mode = modeOf(provider);
  return mode === "live"
    ? ok("They are live.")
    : warning(`They are for ${mode === "local" ? "the simulator" : "test mode"}. Set live keys before you launch.`);
}

export async function catalog(provider: string): Promise<Verdict> {
  const cure = `Run \`npm run billing -- publish --provider ${provider} --apply\`.`;
  const behind = (await publishCatalog({ provider, apply: false }))
    .filter(({ priceId }) => !priceId)
    .map(({ slug }) => slug);
  if (behind.length > 0) return failure(`Not published as they stand: ${[...new Set(behind)].join(", ")}. ${cure}`);
  const drift = await findCatalogDrift(provider);
  if (drift?.length)
    return failure(
      `Missing or different at the provider: ${drift.join(", ")}. Correct a pinned id. Otherwise: ${cure}`,
    );
  return ok(
    drift ? "It agrees with the provider's." : "Every price has an id. This provider cannot be asked for its amounts.",
  );
}

export async function webhook(provider: string): Promise<Verdict> {
  const url = `${env().APP_URL}/api/webhooks/${provider}`;
  const endpoints = await listProviderEndpoints(provider);
  if (!endpoints)
    return ok(`Not checked. See that the provider's dashboard has ${url}, with the events in docs/${provider}.md.`);
  const own = endpoints.filter((endpoint) => endpoint.url === url);
  const endpoint = own.find(({ enabled }) => enabled);
  if (!endpoint)
    return failure(
      own.length > 0
        ? `${url} is switched off. Enable it in the provider's dashboard.`
        : `Add ${url} in the provider's dashboard.`,
    );
  if (endpoint.missing.length > 0) return failure(`Add these events to it: ${endpoint.missing.join(", ")}.`);
  return endpoint.wantedVersion
    ? failure(`Its API version is unset or too old. Make it again with ${endpoint.wantedVersion}.`)
    : ok(url);
}
