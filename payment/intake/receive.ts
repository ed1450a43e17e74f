import "server-only";
import { readSetting } from "@/config/env";
import { log } from "@/config/log";
import { db } from "@/db";
import type { Delivery, Envelope } from "../model/adapter";
import { describeError } from "../model/errors";
import { findSettings, openProvider, type Provider } from "../providers/registry";
import { markEvent, noteRefusal } from "./inbox";
import { processEvent } from "./process";
import { nestsTooDeep, readBody } from "./read-body";

const MAX_BODY_BYTES = 1024 * 1024;

function refuse(status: number, code: string, message: string): Response {
  // The rest of an oversized body stays unread, so its connection cannot carry another request.
  return Response.json(
    { error: { code, message } },
    { status, headers: status === 413 ? { connection: "close" } : {} },
  );
}

/** Answers one webhook delivery. Nothing is stored until its signature holds. */
export async function receiveWebhook(providerName: string, request: Request): Promise<Response> {
  const settings = findSettings(providerName);
  if (!settings) return refuse(404, "unknown_provider", "There is no such provider.");
  const body = await readBody(request, MAX_BODY_BYTES);
  if (!body) return refuse(413, "payload_too_large", "The body is over 1 MiB.");

  const secrets =
    readSetting(settings.webhookSecretVariable)
      ?.split(/[\s,]+/)
      .filter(Boolean) ?? [];
  if (secrets.length === 0) return refuse(400, "not_configured", `${settings.webhookSecretVariable} is not set.`);
  if (!settings.mode()) return refuse(400, "not_configured", `${settings.keyVariable} is not set.`);

  const provider = await openProvider(providerName);
  const delivery = { body, headers: request.headers };
  const verdict = await provider.adapter.verify(delivery, secrets);
  if (verdict !== "valid") {
    const problem =
      verdict === "expired"
        ? "The signature is right but its time is not. Check the server's clock."
        : `The signature does not match ${settings.webhookSecretVariable}.`;
    log.warn({ provider: providerName }, `A delivery was refused. ${problem}`);
    await noteRefusal(providerName, problem).catch(() => {});
    return refuse(400, verdict === "expired" ? "expired_signature" : "invalid_signature", problem);
  }
  return accept(provider, delivery);
}

async function accept(provider: Provider, delivery: Delivery): Promise<Response> {
  if (nestsTooDeep(delivery.body)) return refuse(400, "too_deep", "The body is nested more than 64 levels deep.");
  let payload: string;
  let envelope: Envelope;
  try {
    payload = new TextDecoder("utf-8", { fatal: true }).decode(delivery.body);
    envelope = await provider.adapter.identify(JSON.parse(payload), delivery);
  } catch {
    return refuse(400, "malformed_event", "The body is not an event of this provider.");
  }

  const event = { provider: provider.name, eventId: envelope.id, type: envelope.type, payload };
  try {
    if (envelope.live !== null && envelope.live !== (provider.mode === "live")) {
      await markEvent(
        db,
        event,
        "ignored",
        `A ${envelope.live ? "live" : "test"} event, while the keys are ${provider.mode}.`,
      );
      return Response.json({ status: "ignored" });
    }
    const status = await processEvent(provider, event);
    if (status !== "failed") return Response.json({ status });
  } catch (error) {
    log.error(
      { provider: provider.name, eventId: event.eventId },
      `An event could not be stored: ${describeError(error)}`,
    );
  }
  return refuse(500, "processing_failed", "The event was not applied. Send it again.");
}
