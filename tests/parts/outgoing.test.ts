import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { lists } from "@/lib/admin/lists";
import { runJobs } from "@/lib/jobs/run";
import { isPublicAddress, mayBePublic } from "@/lib/outgoing/addresses";
import { addEndpoint, rotateSecret } from "@/lib/outgoing/endpoints";
import { post, publicLookup } from "@/lib/outgoing/post";
import { useCatcher } from "../support/catcher";
import { withEnv } from "../support/helpers";
import { skipBackoff } from "../support/jobs";
import { useWorld } from "../support/use-world";

const world = useWorld();
const catcher = useCatcher();

test("an event is sent on by its filter, signed by both secrets after a rotation, retried and logged", async () => {
  const { id, secret } = await addEndpoint(`${catcher.url}/hook`, ["payment.*"]);
  const rotated = await rotateSecret(id);
  const customer = await world.register();
  await customer.buy("pro-monthly");
  catcher.status = 307;
  await runJobs();
  catcher.status = 200;
  await skipBackoff();
  await runJobs();

  const [first, second, ...others] = catcher.take();
  expect([second.path, second.headers["webhook-id"], others]).toEqual(["/hook", first.headers["webhook-id"], []]);
  for (const key of [secret, rotated])
    expect(new Webhook(key).verify(second.body, second.headers)).toMatchObject({
      type: "payment.succeeded",
      data: { payment: { amount: customer.withTax(2900) } },
    });
  expect((await lists.deliveries.read({})).rows.map(({ error }) => error)).toEqual([null, "HTTP 307"]);
  await expect(addEndpoint(catcher.url, ["paymnet.*"])).rejects.toMatchObject({ code: "invalid_input" });
});

test.each([
  "10.1.2.3",
  "127.0.0.1",
  "169.254.0.1",
  "172.31.0.1",
  "192.168.1.1",
  "100.64.0.1",
  "0.0.0.0",
  "::1",
  "::",
  "fd00::1",
  "fe80::1",
  "::ffff:10.0.0.1",
  "64:ff9b::a00:1",
  "2002:a00:1::",
  "nonsense",
])("%s is no public address", (address) => expect(isPublicAddress(address)).toBe(false));

test.each([
  ["https://hooks.example.org/a", true],
  ["https://203.0.113.9/", true],
  ["https://[2001:db8::1]/", true],
  ["http://hooks.example.org/", false],
  ["https://localhost./", false],
  ["https://db.internal/", false],
  ["https://0x7f.1/", false],
  ["https://2130706433/", false],
  ["https://[::ffff:127.0.0.1]/", false],
])("%s may be public: %s", (url, expected) => {
  expect(mayBePublic(new URL(url))).toBe(expected);
});

test("production neither stores nor calls a loopback address, also behind a name", async () => {
  await withEnv({ NODE_ENV: "production" }, async () => {
    await expect(addEndpoint(catcher.url, [])).rejects.toMatchObject({ code: "private_address" });
    await expect(post(new URL(catcher.url), {}, "{}")).rejects.toThrow("private");
  });
  expect(String(await new Promise((resolve) => publicLookup("localhost", {}, resolve)))).toContain("private");
  expect(catcher.take()).toEqual([]);
});
