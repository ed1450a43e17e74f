import { parseArgs } from "node:util";
import { findEvent, inspectPayload, replayEvent } from "@/payment";
import { CHANGE, type Command, printJson, printOutcome } from "./command";

export const replay: Command = {
  usage: "<event id> [--provider <name>] [--apply] [--json]",
  summary: "Applies a stored event again. The preview shows what it translates to.",

  async run(args) {
    const { values, positionals } = parseArgs({ args, options: CHANGE, allowPositionals: true });
    const [id] = positionals;
    if (!id || positionals.length > 1) throw new Error(`Usage: npm run billing -- replay ${replay.usage}`);
    const event = await findEvent(id.trim(), values.provider?.trim().toLowerCase());
    if (values.apply) await replayEvent(event);
    const { provider, type, status, error, payload } = await findEvent(event.eventId, event.provider);
    const result = { applied: values.apply, provider, type, status, error };
    if (values.apply && status === "failed") process.exitCode = 1;
    const preview = values.apply ? {} : await inspectPayload(provider, JSON.parse(payload));
    if (values.json) return printJson({ ...result, ...preview });
    console.log(`${provider} ${type}: ${status}. ${error ?? ""}`);
    if (!values.apply) printJson(preview);
    printOutcome(values.apply);
  },
};
