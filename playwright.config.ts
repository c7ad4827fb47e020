import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/support/chromium";

export default defineConfig({
  testDir: "tests/e2e",
  outputDir: "test-results/e2e",
  globalSetup: "./tests/support/e2e-global-setup.ts",
  reporter: "list",
  workers: 2,
  // Limits only end a test that hangs. They are wide, so that a busy machine fails nothing.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: process.env.TEST_SERVER_URL,
    launchOptions,
    viewport: { width: 390, height: 844 },
    locale: "en-GB",
    timezoneId: "Europe/Berlin",
    actionTimeout: 40_000,
    screenshot: "only-on-failure",
  },
});
