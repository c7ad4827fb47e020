import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// Limits only end a test that hangs. They are wide, so that a busy machine fails nothing.
const MINUTE = 60_000;

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    env: { TZ: "Pacific/Chatham" },
    maxWorkers: 3,
    testTimeout: MINUTE,
    hookTimeout: 2 * MINUTE,
    expect: { poll: { timeout: MINUTE / 2 } },
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["{lib,components,messages}/**/*.test.ts"] },
      },
      {
        extends: true,
        test: {
          name: "services",
          include: ["tests/services/**/*.test.ts"],
          globalSetup: "tests/support/services-global-setup.ts",
          setupFiles: "tests/support/services-setup.ts",
        },
      },
      {
        extends: true,
        test: {
          name: "api",
          include: ["tests/api/**/*.test.ts"],
          globalSetup: "tests/support/api-global-setup.ts",
          setupFiles: "tests/support/api-setup.ts",
        },
      },
      {
        extends: true,
        test: { name: "cli", include: ["tests/cli/**/*.test.ts"], testTimeout: 3 * MINUTE },
      },
    ],
  },
});
