import "server-only";
import { type Applied, applyFacts } from "./apply/apply-facts";
import { settle } from "./apply/settle";
import type { Fact, Lookup } from "./facts";
import type { Provider } from "./provider";
import { wakeEvents } from "./webhooks/process";

/** Stores facts that came in a reply rather than an event. */
export async function storeFacts(provider: Provider, facts: readonly Fact[]): Promise<Applied> {
  const applied = await settle(provider, facts, applyFacts);
  await wakeEvents(provider, applied.created);
  return applied;
}

/** Asks the provider about one thing, and stores the answer. */
export async function sync(provider: Provider, lookup: Lookup): Promise<Applied> {
  return storeFacts(provider, await provider.adapter.read(lookup));
}
