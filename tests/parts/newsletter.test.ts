import { afterEach, expect, test } from "vitest";
import { site } from "@/config/site";
import { runJobs } from "@/lib/jobs/run";
import { useCatcher } from "../support/catcher";
import { call } from "../support/customer";
import { withEnv } from "../support/helpers";
import { mailTo, skipBackoff } from "../support/jobs";
import { useWorld } from "../support/use-world";

const world = useWorld();
const beehiiv = useCatcher();
afterEach(() => Object.assign(site.growth, { newsletter: "resend" }));

async function send(fields, headers) {
  const reply = await call(world, "/api/newsletter", { body: String(new URLSearchParams(fields)), headers });
  return reply.headers.get("location")?.split("=")[1] ?? reply.status;
}
async function ask(email) {
  await send({ email });
  return /token=([\w-]+)/.exec((await mailTo(world, email.trim().toLowerCase())).at(-1).text)[1];
}
async function atResend(email) {
  await runJobs();
  const headers = { authorization: `Bearer ${process.env.RESEND_API_KEY}` };
  return (
    await (await fetch(`${process.env.RESEND_API_URL}/contacts/${encodeURIComponent(email)}`, { headers })).json()
  ).unsubscribed;
}

test("Resend hears of a reader only once they confirm, and again when they leave and return", async () => {
  const email = "reader+news@example.com";
  const token = await ask(" Reader+News@Example.com ");
  expect(await atResend(email)).toBeUndefined();

  expect([await send({ token }), await send({ token }), await atResend(email)]).toEqual([
    "confirmed",
    "confirmed",
    false,
  ]);
  expect(await mailTo(world, email)).toHaveLength(2);
  expect([await send({ token, choice: "leave" }), await atResend(email)]).toEqual(["left", true]);
  expect(await send({ token })).toBe("expired");
  expect([await send({ token: await ask(email) }), await atResend(email)]).toEqual(["confirmed", false]);
});

test("a subscription that Beehiiv refused is not sent after the reader has left", async () => {
  site.growth.newsletter = "beehiiv";
  await withEnv({ BEEHIIV_API_URL: beehiiv.url, BEEHIIV_API_KEY: "key", BEEHIIV_PUBLICATION_ID: "pub_1" }, async () => {
    const token = await ask("bee@example.com");
    beehiiv.status = 503;
    await send({ token });
    await runJobs();
    expect(beehiiv.take()).toMatchObject([
      {
        method: "POST",
        path: "/v2/publications/pub_1/subscriptions",
        headers: { authorization: "Bearer key" },
        json: { email: "bee@example.com" },
      },
    ]);

    beehiiv.status = 200;
    await send({ token, choice: "leave" });
    await skipBackoff();
    await runJobs();
    const leave = {
      method: "PUT",
      path: "/v2/publications/pub_1/subscriptions/by_email/bee%40example.com",
      json: { unsubscribe: true },
    };
    expect(beehiiv.take()).toMatchObject([leave, leave]);
  });
});

test("the form refuses bad input, other sites and floods, and does not exist while it is off", async () => {
  expect(await send({ email: "nobody" })).toBe("invalid");
  expect(await send({ token: "\0" })).toBe("expired");
  expect(await send({ email: "a@example.com" }, { origin: "https://other.example" })).toBe(403);
  expect(await send({ email: "a".repeat(20_000) })).toBe(413);

  const answers = [];
  for (let count = 0; count < 21; count++)
    answers.push(await send({ email: "flood@example.com" }, { "x-forwarded-for": "198.19.0.1" }));
  expect(answers.slice(-2)).toEqual(["sent", "limited"]);
  expect(await mailTo(world, "flood@example.com")).toHaveLength(3);

  site.growth.newsletter = undefined;
  expect(await send({ email: "a@example.com" })).toBe(404);
});
