import type { Delivery, Verdict } from "../model/adapter";

type Bytes = Uint8Array<ArrayBuffer>;

const encoder = new TextEncoder();
/** More than any rotation needs, and it bounds the work that a forged header can ask for. */
const MAX_SIGNATURES = 8;

export function fromHex(text: string): Bytes | null {
  return /^([0-9a-f]{2})+$/i.test(text) ? new Uint8Array(Buffer.from(text, "hex")) : null;
}

export function fromBase64(text: string): Bytes | null {
  return /^[A-Za-z0-9+/]+={0,2}$/.test(text) ? new Uint8Array(Buffer.from(text, "base64")) : null;
}

export function withPrefix(prefix: string, body: Bytes): Bytes {
  return new Uint8Array(Buffer.concat([encoder.encode(prefix), body]));
}

/** The values of one key in a header such as `t=1,v1=ab,v1=cd`. */
export function headerValues(header: string | null, separator: string, key: string): string[] {
  return (header ?? "")
    .split(separator)
    .map((part) => part.trim())
    .filter((part) => part.startsWith(`${key}=`))
    .map((part) => part.slice(key.length + 1));
}

/** Only our own secrets get here, so it stays small. */
const imported = new Map<string, Promise<CryptoKey>>();

function keyFor(secret: Buffer<ArrayBuffer>): Promise<CryptoKey> {
  const name = secret.toString("hex");
  const key =
    imported.get(name) ?? crypto.subtle.importKey("raw", secret, { name: "HMAC", hash: "SHA-256" }, false, ["verify"]);
  imported.set(name, key);
  return key;
}

/** Whether any signature is the HMAC-SHA256 of the message under any key. Web Crypto compares in constant time. */
export async function signedByAny(
  keys: readonly (string | Bytes)[],
  message: Bytes,
  signatures: readonly (Bytes | null)[],
): Promise<boolean> {
  for (const secret of keys.filter((key) => key.length > 0)) {
    const key = await keyFor(Buffer.from(secret));
    for (const signature of signatures.slice(0, MAX_SIGNATURES)) {
      if (signature && (await crypto.subtle.verify("HMAC", key, signature, message))) return true;
    }
  }
  return false;
}

/** By the machine's own time, not the billing clock: a signature is made when a delivery leaves. */
export function freshness(unixSeconds: string, toleranceSeconds: number): Verdict {
  return Math.abs(Date.now() / 1000 - Number(unixSeconds)) <= toleranceSeconds ? "valid" : "expired";
}

/** For a header that holds the body's HMAC and nothing else, in hex or base64. */
export function bodySignature(header: string): (delivery: Delivery, secrets: readonly string[]) => Promise<Verdict> {
  return async ({ body, headers }, secrets) => {
    const signature = headers.get(header) ?? "";
    return (await signedByAny(secrets, body, [fromHex(signature), fromBase64(signature)])) ? "valid" : "mismatch";
  };
}

/** Standard Webhooks. The key is the base64 after `whsec_`, or with an older secret the whole of its text. */
export function standardSignature(
  prefix: "webhook" | "svix",
): (delivery: Delivery, secrets: readonly string[]) => Promise<Verdict> {
  return async ({ body, headers }, secrets) => {
    const [id, timestamp, header] = ["id", "timestamp", "signature"].map((name) => headers.get(`${prefix}-${name}`));
    if (!id || !timestamp || !header) return "mismatch";
    const keys = secrets.flatMap((secret) => [secret, fromBase64(secret.replace(/^whsec_/, "")) ?? ""]);
    const signatures = header
      .split(" ")
      .flatMap((entry) => (entry.startsWith("v1,") ? [fromBase64(entry.slice(3))] : []));
    const signed = await signedByAny(keys, withPrefix(`${id}.${timestamp}.`, body), signatures);
    return signed ? freshness(timestamp, 300) : "mismatch";
  };
}

/** Compares a shared secret in constant time, by way of what each side signs. */
export async function equalsAny(secrets: readonly string[], given: string): Promise<boolean> {
  if (!given) return false;
  const message = crypto.getRandomValues(new Uint8Array(16));
  const key = await crypto.subtle.importKey("raw", encoder.encode(given), { name: "HMAC", hash: "SHA-256" }, false, [
    "sign",
  ]);
  return signedByAny(secrets, message, [new Uint8Array(await crypto.subtle.sign("HMAC", key, message))]);
}
