import { defineConfig } from "@playwright/test";
import { LAUNCH_OPTIONS } from "../bench/site.js";

// Speed is for the benchmarks: these limits only end a test that hangs.
export default defineConfig({
  outputDir: "results",
  timeout: 600_000,
  expect: { timeout: 180_000 },
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  use: { launchOptions: LAUNCH_OPTIONS, viewport: { width: 1280, height: 800 }, screenshot: "only-on-failure", serviceWorkers: "block" },
});
