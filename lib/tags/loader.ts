import { CONSENT_COOKIE } from "@/lib/cookies";
import { literal, type Tag } from "./tag";
import { TRACK_EVENT } from "./track";

export const CONSENT_BANNER = "consent";
const HALF_A_YEAR = 182 * 86_400;

function describe({ before = "", after = "", track = "", hosts: _, ...data }: Tag): string {
  return `{ ...${literal(data)}, before() { ${before} }, after() { ${after} }, track(name, props) { ${track} } }`;
}

/**
 * The inline script that asks for consent, loads the tags and hands them events. It is text rather than a client
 * component, which would be bundled into every page even with nothing switched on.
 */
export function loaderScript(tags: readonly Tag[]): string {
  return `(() => {
  // These addresses are secrets, and the services record the address.
  if (/[?&]token=|\\/invitations\\/|%2Finvitations%2F/.test(location.href)) return;
  const tags = [${tags.map(describe).join(", ")}];
  const answer = () => /(?:^|; )${CONSENT_COOKIE}=(yes|no)/.exec(document.cookie)?.[1];
  const banner = () => document.getElementById("${CONSENT_BANNER}");
  const flush = (tag) => { while (tag.ready && tag.queue.length) try { tag.track(...tag.queue.shift()); } catch {} };
  function load(tag) {
    tag.before();
    const script = Object.assign(document.createElement("script"), { src: tag.src, async: true });
    for (const pair of Object.entries(tag.attributes ?? {})) script.setAttribute(...pair);
    script.onload = () => { tag.after(); tag.ready = true; flush(tag); };
    document.head.append(script);
  }
  function start() {
    for (const tag of tags) {
      if (tag.queue || (tag.cookies && answer() !== "yes")) continue;
      tag.queue = [];
      if (!tag.idle) load(tag);
      else if (window.requestIdleCallback) requestIdleCallback(() => load(tag), { timeout: 10000 });
      else setTimeout(load, 3000, tag);
    }
  }
  addEventListener("${TRACK_EVENT}", ({ detail }) => { for (const tag of tags) { tag.queue?.push(detail); flush(tag); } });
  addEventListener("click", ({ target }) => {
    const choice = target.closest?.("[data-consent]")?.dataset.consent;
    if (!choice) return;
    const withdrawn = answer() === "yes" && choice === "no";
    document.cookie = "${CONSENT_COOKIE}=" + choice + "; path=/; samesite=lax; max-age=${HALF_A_YEAR}";
    banner().hidePopover();
    // A script cannot be unloaded.
    if (withdrawn) location.reload();
    else start();
  });
  if (!answer()) banner()?.showPopover();
  start();
})();`;
}
