import { readSetting } from "@/config/env";
import { providerNames } from "@/payment/provider";
import { startSimulator } from "@/simulator";
import { statePath, type Variables } from "../lib/dev-state";
import { readJson, writeJson } from "../lib/files";
import { freePort } from "../lib/ports";

export const SIMULATOR_STATE = statePath("simulator.json");

const API_KEY = /_(SECRET_KEY|API_KEY|ACCESS_TOKEN)$/;

export type Simulation = {
  url: string;
  /** Points the app at the simulator, for each provider that has no key of its own. */
  env: Variables;
  coversDefaultProvider: boolean;
  close: () => Promise<void>;
};

function ownWebhookSecrets(): Variables {
  return Object.fromEntries(
    providerNames().flatMap((provider) => {
      const secrets = readSetting(`${provider.toUpperCase()}_WEBHOOK_SECRET`)?.split(",");
      const secret = secrets?.map((each) => each.trim()).find(Boolean);
      return secret ? [[provider, secret]] : [];
    }),
  );
}

function hasOwnKey(variables: Variables): boolean {
  if (variables.RESEND_API_KEY && readSetting("SMTP_URL")) return true;
  return Object.keys(variables).some((name) => API_KEY.test(name) && readSetting(name));
}

export async function startSimulation(
  appUrl: string,
  defaultProvider: string,
  onClockMoved: () => Promise<void>,
): Promise<Simulation> {
  // Stored checkout and invoice links carry the port.
  const portFile = statePath("simulator-port.json");
  const port = await freePort(readJson<number>(portFile));
  writeJson(portFile, port);

  const clockFile = statePath("clock-offset");
  const webhookSecrets = ownWebhookSecrets();
  const simulator = await startSimulator({
    appUrl,
    port,
    stateFile: SIMULATOR_STATE,
    clockFile,
    webhookSecrets,
    onClockMoved,
  });

  const simulated = Object.entries(simulator.env).filter(([, variables]) => !hasOwnKey(variables));
  const env: Variables = Object.assign({}, ...simulated.map(([, variables]) => variables));
  const coversDefaultProvider = simulated.some(([provider]) => provider === defaultProvider);
  if (coversDefaultProvider) env.CLOCK_OFFSET_FILE = clockFile;
  return { url: simulator.url, env, coversDefaultProvider, close: () => simulator.close() };
}
