import { defineConfig } from "@playwright/test";
import usual from "../../playwright.config";

export default defineConfig({
  ...usual,
  tsconfig: "../../tsconfig.json",
  testDir: ".",
  outputDir: "../../test-results",
});
