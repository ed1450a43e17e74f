import { globSync, readFileSync } from "node:fs";
import { expect, test } from "./fixtures";

test("no provider's SDK or API reaches the browser", () => {
  const scripts = globSync(`${process.env.NEXT_DIST_DIR}/static/**/*.js`);
  const server = /api\.(stripe|paddle|creem|polar|lemonsqueezy|revenuecat|recur)\.|app\.flowglad/;
  expect(scripts.length).toBeGreaterThan(10);
  expect(scripts.filter((file) => server.test(readFileSync(file, "utf8")))).toEqual([]);
});
