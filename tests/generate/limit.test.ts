import { expect, test } from "vitest";
import { defineCatalog } from "../../config/define-catalog";
import { addLimit } from "../../scripts/generate/limit";

const load = (text) => new Function("defineCatalog", `${text}; return catalog`)(defineCatalog);
const source = (body, before = "") => `${before}\nconst catalog = defineCatalog({ prices: {}, ${body} })`;
const add = (text) => addLimit("plans.ts", text, load(text), "time-entries");

test.each([
  ["one plan and no limits", source("limits: [], plans: { free: { limits: {} } }"), [3]],
  [
    "quoted keys and comments",
    source(
      `"limits": ["a" // 一, 二\n], plans: { "x-y": { "limits": { a: 1 /* , */ } }, z: { limits: { a: 2, // b\n} } }`,
    ),
    [3, "unlimited"],
  ],
  [
    "a first plan that is sold",
    source(
      `paymentRequired: true, limits: [], plans: { a: { limits: {} }, b: { limits: {} } }, prices: { p: { plan: "a" } }`,
    ),
    [0, 3, "unlimited"],
  ],
  [
    "shared constants",
    source(
      "limits: names, plans",
      `const names = ["a"], limits = { a: 1 }, free = { limits };
       const plans = { free, b: { ...free }, c: { limits }, d: { limits: free.limits } };`,
    ),
    [3, 25, 100, "unlimited"],
  ],
  [
    "the limit in one plan already",
    source(`limits: ["time-entries"], plans: { a: { limits: { "time-entries": 0 } }, b: { limits: {} } }`),
    [0, "unlimited"],
  ],
])("a catalog with %s gets the limit, and keeps the rest", (_, text, values) => {
  const [before, after] = [load(text), load(add(text))];
  expect(after.limits).toEqual([...new Set([...before.limits, "time-entries"])]);
  expect(Object.values(after.plans).map(({ limits }) => limits["time-entries"])).toEqual(values);
  expect(after.plans).toMatchObject(before.plans);
});

test("plans that are computed are refused with the cure, which works", () => {
  const computed = (list, limits) =>
    source(`limits: ${list}, plans: Object.fromEntries([["a", { limits: ${limits} }]])`);
  expect(() => add(computed("[]", "{}"))).toThrow('Add "time-entries" to `limits` and to each plan');
  const cured = computed('["time-entries"]', '{ "time-entries": 7 }');
  expect(add(cured)).toBe(cured);
});
