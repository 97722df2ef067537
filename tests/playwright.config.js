import { defineConfig } from "@playwright/test";
import { LAUNCH_OPTIONS } from "../bench/site.js";

// Speed is for the benchmarks: these limits only end a test that hangs.
export default defineConfig({
  timeout: 600_000,
  expect: { timeout: 180_000 },
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  grepInvert: process.env.ALL_TESTS ? [] : /@long/,
  // Emulated devices and a person's cues keep to the clock, so those tests are run with nothing beside them.
  projects: [
    { name: "journeys", outputDir: "results/journeys", grep: /^(?!.*@(realtime|streams))/ },
    { name: "realtime", outputDir: "results/realtime", grep: /@realtime/ },
    // So are these, under scripts/loopback-only.sh.
    { name: "streams", outputDir: "results/streams", grep: /@streams/ },
  ],
  use: { launchOptions: LAUNCH_OPTIONS, viewport: { width: 1280, height: 800 }, screenshot: "only-on-failure", serviceWorkers: "block" },
});
