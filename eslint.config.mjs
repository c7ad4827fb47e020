import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { noFeatureCycle } from "./scripts/lint/cycles.mjs";
import { oneWay, prismaInServices } from "./scripts/lint/layers.mjs";
import { ownTables } from "./scripts/lint/tables.mjs";

const TESTS = ["tests/**", "**/*.test.ts"];

const TEMPORAL_CLASSES = {
  name: "temporal-polyfill",
  message:
    "Use lib/platform/time: these classes would double Temporal's share of Today's download.",
};

const house = {
  rules: {
    "one-way": oneWay,
    "no-feature-cycle": noFeatureCycle,
    "own-tables": ownTables,
    "prisma-in-services": prismaInServices,
  },
};

export default defineConfig(
  globalIgnores([".next", "dist", "data", "test-results", "public", "next-env.d.ts"]),
  globalIgnores(["lib/platform/db/generated"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: ["error", "smart"],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-restricted-imports": ["error", TEMPORAL_CLASSES],
    },
  },
  {
    files: ["{app,components,lib}/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["{app,components,lib}/**/*.{ts,tsx}", "bin/*.mjs"],
    ignores: TESTS,
    plugins: { house },
    rules: Object.fromEntries(Object.keys(house.rules).map((name) => [`house/${name}`, "error"])),
  },
);
