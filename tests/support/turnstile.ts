import { randomUUID } from "node:crypto";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { listen } from "./app-server";

const WIDGET = `window.turnstile = {
  render(box, { sitekey }) {
    box.innerHTML = '<input type="hidden" name="cf-turnstile-response"><p style="border:1px solid;padding:20px"></p>';
    Object.assign(this, { box, sitekey, origin: ORIGIN }).reset();
    return "widget";
  },
  async reset() {
    const [field, label] = this.box.children;
    [field.value, label.textContent] = ["", "Checking"];
    field.value = await (await fetch(this.origin + "/solve?" + this.sitekey)).text();
    label.textContent = "You are a person";
  },
  getResponse() { return this.box.firstChild.value || undefined; },
  remove() { this.box.replaceChildren(); },
};`;

/** A stand-in for Cloudflare Turnstile, after developers.cloudflare.com/turnstile/get-started/server-side-validation. */
export async function startTurnstile() {
  const [unused, used] = [new Set(), new Set()];
  const solve = () => [...unused.add(randomUUID())].at(-1);
  function faultOf({ secret, response }) {
    if (secret !== "secret") return "invalid-input-secret";
    if (used.has(response)) return "timeout-or-duplicate";
    if (!unused.delete(response)) return "invalid-input-response";
    used.add(response);
  }
  const checks = [];
  const server = await listen(
    createServer(async (request, response) => {
      response.setHeader("access-control-allow-origin", "*").setHeader("access-control-allow-headers", "*");
      if (request.url === "/solve?site") return response.end(solve());
      if (request.url.startsWith("/turnstile/v0/api.js"))
        return response.end(WIDGET.replace("ORIGIN", JSON.stringify(server.url)));
      if (request.url !== "/turnstile/v0/siteverify") return response.writeHead(404).end();
      checks.push(await json(request));
      const fault = faultOf(checks.at(-1));
      response.end(JSON.stringify({ success: !fault, "error-codes": fault ? [fault] : [] }));
    }),
  );
  const env = { TURNSTILE_SITE_KEY: "site", TURNSTILE_SECRET_KEY: "secret", TURNSTILE_API_URL: server.url };
  return { ...server, solve, checks, env };
}
