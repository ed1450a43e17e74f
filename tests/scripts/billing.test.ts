import { expect, test } from "vitest";
import { MAIN_PROVIDER } from "../fixtures/provider";
import { billing, inspect } from "./support";

test("inspect says why it cannot read a file, and fails", () => {
  expect(inspect(MAIN_PROVIDER, "{")).toMatchObject({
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
