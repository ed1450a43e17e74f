import "server-only";
import type { Fact, Lookup } from "../model/facts";
import type { Provider } from "../providers/registry";
import { type Applied, applyFacts } from "../store/apply-facts";
import { settle } from "../store/settle";
import { wakeEvents } from "./process";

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
