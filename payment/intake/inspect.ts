import { UnreadablePayloadError } from "../model/errors";
import type { Translation } from "../model/facts";
import { requireSettings } from "../providers/registry";

/** What a saved payload translates to. It needs no keys, database or network. */
export async function inspectPayload(providerName: string, saved: unknown): Promise<Translation> {
  const adapter = await requireSettings(providerName).load();
  const translations = (adapter.asEvents?.(saved) ?? [saved]).map((event) => adapter.translate(event));
  const attention = translations.find((translation) => translation.attention)?.attention;
  if (attention) throw new UnreadablePayloadError(attention);
  return { facts: translations.flatMap(({ facts }) => facts), lookups: translations.flatMap(({ lookups }) => lookups) };
}
