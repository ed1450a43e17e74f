import "server-only";
import { transaction } from "@/db";
import type { Fact, Translation } from "../model/facts";
import type { Provider } from "../providers/registry";
import { TieError } from "../rules/ordering";
import { type Context, keyOf } from "./context";

/** A reread is only spoilt by a write that lands during it, so a few are enough. After them the provider retries. */
const MAX_REREADS = 8;

/** Completes a translation by reading the provider. What is read is the later word, so it replaces what was said. */
export async function gather(provider: Provider, { facts, lookups, reference }: Translation): Promise<Fact[]> {
  const read = await Promise.all(lookups.map((lookup) => provider.adapter.read(lookup)));
  const gathered = replaceFacts(facts, read.flat());
  if (!reference) return gathered;
  return gathered.map((fact) => ("owner" in fact ? { ...fact, owner: { ...fact.owner, reference } } : fact));
}

function replaceFacts(facts: readonly Fact[], newer: readonly Fact[]): Fact[] {
  return [...new Map([...facts, ...newer].map((fact) => [keyOf(fact.kind, fact.id), fact])).values()];
}

/** Runs `work` in a transaction. When two snapshots tie, it rolls back, asks the provider, and runs it again. */
export async function settle<Result>(
  provider: Provider,
  facts: readonly Fact[],
  work: (context: Context, facts: readonly Fact[]) => Promise<Result>,
): Promise<Result> {
  const readAfter = new Map<string, number>();
  let current = facts;
  for (let rereads = 0; ; rereads++) {
    try {
      return await transaction((tx) => work({ tx, provider, readAfter }, current));
    } catch (error) {
      if (!(error instanceof TieError) || rereads === MAX_REREADS) throw error;
      const fresh = await provider.adapter.read(error.lookup);
      if (!fresh.some((fact) => keyOf(fact.kind, fact.id) === error.key)) throw error;
      readAfter.set(error.key, error.revision);
      current = replaceFacts(current, fresh);
    }
  }
}
