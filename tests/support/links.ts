import { call } from "./customer";
import { mailTo } from "./jobs";

export const lastLink = async (world, email) => /http\S+/.exec((await mailTo(world, email)).at(-1).text)[0];

/** Does what the button on a mailed link's page does. The browser tests press the real one. */
export function pressLink(world, link, headers) {
  const { pathname, searchParams } = new URL(link);
  const route = searchParams.get("link") === "magicLink" ? "/api/auth/magic-link/verify" : "/api/auth/verify-email";
  return call(world, `${searchParams.has("link") ? route : pathname}?${searchParams}`, { headers });
}
