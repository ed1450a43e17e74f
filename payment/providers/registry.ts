import "server-only";
import { onceInProduction, readSetting } from "@/config/env";
import { ConfigError, MissingSettingError } from "@/config/errors";
import { site } from "@/config/site";
import type { Adapter, Capability, Mode, ProviderSettings } from "../model/adapter";
import { BillingError } from "../model/errors";
import { registry } from "./index";

/** A provider that has keys, with its adapter loaded. */
export interface Provider {
  name: string;
  mode: Mode;
  adapter: Adapter;
}

/** Every provider that there is code for, on or off. */
export function allProviderNames(): string[] {
  return Object.keys(registry);
}

/** Those that are not switched off. */
export function providerNames(): string[] {
  return allProviderNames().filter(findSettings);
}

/** Those that have keys. */
export function configuredProviders(): string[] {
  return providerNames().filter((name) => registry[name]?.mode());
}

export function findSettings(name: string): ProviderSettings | undefined {
  return Object.hasOwn(registry, name) && site.parts?.[name] !== false ? registry[name] : undefined;
}

export function requireSettings(name: string, source = "The provider"): ProviderSettings {
  const settings = findSettings(name);
  if (settings) return settings;
  const problem = Object.hasOwn(registry, name) ? "is switched off under `parts` in config/site.ts" : "is unknown";
  throw new ConfigError([`${source} "${name}" ${problem}. Use one of: ${providerNames().join(", ")}.`]);
}

/** The provider that sells. Throws a `ConfigError` if the configuration names one that does not exist. */
export function defaultProvider(): string {
  for (const name of site.billing.providers) requireSettings(name, "config/site.ts: billing.providers");
  const name = readSetting("PAYMENT_PROVIDER")?.toLowerCase() ?? site.billing.providers[0];
  requireSettings(name, "PAYMENT_PROVIDER");
  return name;
}

/** Those that a buyer may choose from, the default first. */
export function sellingProviders(): string[] {
  const { providers, buyerChooses } = site.billing;
  const others = providers.filter((name) => registry[name]?.mode() && !capabilitiesOf(name).includes("store"));
  return [...new Set([defaultProvider(), ...(buyerChooses ? others : [])])];
}

/** An `import()` resolves its path afresh on every call. */
const adapters = new Map<string, Adapter>();

export async function openProvider(name: string): Promise<Provider> {
  const settings = requireSettings(name);
  const mode = settings.mode();
  if (!mode) throw new MissingSettingError(settings.keyVariable);
  const adapter = adapters.get(name) ?? (await settings.load());
  adapters.set(name, adapter);
  return { name, mode, adapter };
}

/** Undefined while the provider has no keys. */
export function modeOf(name: string): Mode | undefined {
  return findSettings(name)?.mode();
}

export function variablesOf(name: string): string[] {
  const { keyVariable, webhookSecretVariable, otherVariables = [] } = requireSettings(name);
  return [keyVariable, webhookSecretVariable, ...otherVariables];
}

export function capabilitiesOf(name: string): readonly Capability[] {
  return findSettings(name)?.capabilities ?? [];
}

/** The adapter's method, or the error that says the provider cannot do this. */
export function method<Name extends keyof Adapter>(
  provider: Provider,
  name: Name,
  capability?: Capability,
): NonNullable<Adapter[Name]> {
  const found = provider.adapter[name];
  if (!found || (capability && !capabilitiesOf(provider.name).includes(capability)))
    throw new BillingError("unsupported");
  return found;
}

export function browserSettings(name: string): Record<string, string> {
  return requireSettings(name).browser?.() ?? {};
}

export type Modes = Readonly<Record<string, Mode | undefined>>;

export const currentModes = onceInProduction(
  (): Modes => Object.fromEntries(Object.entries(registry).map(([name, settings]) => [name, settings.mode()])),
);

const REALITY: Record<Mode, number> = { local: 0, test: 1, live: 2 };

/** Play money stops counting when more real keys arrive. Real money counts whatever the keys. */
export function counts(row: { provider: string; mode: Mode }, modes: Modes): boolean {
  return REALITY[row.mode] >= REALITY[modes[row.provider] ?? "local"];
}
