import { expect, test } from "vitest";
import * as core from "../e2e/permissions";

const parts = Object.values(import.meta.glob("../e2e/permissions/**/*.ts", { eager: true }));

test("no action or route has two rows in the permission table, where one would hide the other", () => {
  const names = [core, ...parts].flatMap(({ ACTIONS = {}, ROUTES = {} }) => Object.keys({ ...ACTIONS, ...ROUTES }));
  expect(names).toEqual([...new Set(names)]);
});
