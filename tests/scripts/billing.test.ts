import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "inspect "));
afterAll(() => rmSync(folder, { recursive: true }));

function billing(...args) {
  const options = { encoding: "utf8", env: { PATH: process.env.PATH } };
  return spawnSync(
    process.execPath,
    ["--import", "./scripts/lib/register.mjs", "scripts/billing.ts", ...args],
    options,
  );
}

function inspect(contents) {
  writeFileSync(join(folder, "event.json"), contents);
  const { status, stdout } = billing("inspect", "Stripe", join(folder, "event.json"));
  return { exit: status, ...JSON.parse(stdout) };
}

const session = JSON.stringify({
  object: "checkout.session",
  id: "cs_1",
  mode: "payment",
  status: "complete",
  payment_status: "paid",
});

test.each(["utf8", "utf16le"])(
  "inspect says what it would fetch, from a %s file with a BOM and no database",
  (encoding) => {
    expect(inspect(Buffer.from(`\uFEFF${session}\r\n`, encoding))).toMatchObject({
      exit: 0,
      status: "needs_fetch",
      fetch: [{ kind: "checkout", id: "cs_1" }],
    });
  },
);

test("inspect says why it cannot read a file, and fails", () => {
  expect(inspect("{")).toMatchObject({
    exit: 1,
    status: "unreadable",
    error: expect.stringContaining("not valid JSON"),
  });
});

test("an unknown command fails and lists the real ones", () => {
  expect(billing("frobnicate")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("inspect <provider> <file>"),
  });
});
