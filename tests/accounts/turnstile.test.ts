import { randomUUID } from "node:crypto";
import { afterAll, expect, test } from "vitest";
import { parseEnv } from "@/config/env";
import { site } from "@/config/site";
import { contentSecurityPolicy } from "@/lib/security-headers";
import { WAYS } from "../support/callers";
import { call } from "../support/customer";
import { withEnv } from "../support/helpers";
import { mailTo } from "../support/jobs";
import { codeOf } from "../support/team";
import { startTurnstile } from "../support/turnstile";
import { useWorld } from "../support/use-world";

const world = useWorld();
const turnstile = await startTurnstile();
afterAll(turnstile.close);

const ask = (path, email, answer, headers = {}) =>
  call(world, `/api/auth${path}`, {
    body: { email, name: "Ann", password: "correct horse battery" },
    headers: { ...headers, ...(answer && { "x-captcha-response": answer }) },
  });

test.each(["/sign-up/email", "/sign-in/magic-link", "/request-password-reset", "/send-verification-email"])(
  "%s takes each answer once, and without one mails nobody and uses up nobody's limit",
  (path) =>
    withEnv(turnstile.env, async () => {
      const email = path === "/sign-up/email" ? `${randomUUID()}@example.com` : (await world.register()).email;
      for (const answer of [undefined, "forged", "x".repeat(3000), undefined, undefined, undefined])
        expect(codeOf(await ask(path, email, answer))).toBe("challenge_failed");
      const answer = turnstile.solve();
      expect((await ask(path, email, answer, { "x-forwarded-for": "10.0.0.1, 198.19.9.9" })).status).toBe(200);
      expect(turnstile.checks.at(-1).remoteip).toBe("198.19.9.9");
      expect(codeOf(await ask(path, email, answer))).toBe("challenge_failed");
      expect(await mailTo(world, email)).toHaveLength(1);
    }),
);

test.each(Object.entries(WAYS))("signed in by %s, only mail to one's own address needs no answer", (_, headersOf) =>
  withEnv(turnstile.env, async () => {
    const person = await world.register();
    expect((await ask("/send-verification-email", person.email, undefined, headersOf(person))).status).toBe(200);
    expect((await ask("/sign-in/magic-link", "other@example.com", undefined, headersOf(person))).status).toBe(400);
  }),
);

test("a wrong secret, or an answer that is not Turnstile's, lets nobody through and blames no visitor", async () => {
  for (const fault of [{ TURNSTILE_SECRET_KEY: "wrong" }, { TURNSTILE_API_URL: world.url }]) {
    const send = () => ask("/sign-in/magic-link", "ann@example.com", turnstile.solve());
    expect(codeOf(await withEnv({ ...turnstile.env, ...fault }, send))).toBe("challenge_unavailable");
  }
});

test("one key without the other stops the start, and both open the content security policy", async () => {
  await withEnv({ TURNSTILE_SITE_KEY: "site" }, () => expect(parseEnv).toThrow("TURNSTILE_SECRET_KEY is missing"));
  const policy = () => contentSecurityPolicy(site, { development: false });
  expect(policy()).not.toContain("cloudflare");
  expect(await withEnv({ TURNSTILE_SITE_KEY: "site" }, policy)).toMatch(/script-src [^;]*challenges\.cloudflare\.com/);
});
