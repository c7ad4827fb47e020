import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { ROOT } from "@/bin/places.mjs";

const eslint = new ESLint({ cwd: ROOT });

test.each([
  ["lib/platform/x.ts", 'import "@/lib/dosing/expand";', ["house/one-way"]],
  ["lib/doses/x.ts", 'import "../../components/ui/button";', ["house/one-way"]],
  ["components/today/x.ts", 'export * from "@/app/layout";', ["house/one-way"]],
  ["bin/x.mjs", 'import "commander";', ["house/one-way"]],
  ["app/x.ts", 'import "@/lib/platform/db/db";', ["house/prisma-in-services"]],
  ["lib/doses/x.ts", 'import("@prisma/client");', ["house/prisma-in-services"]],
  ["lib/doses/server/x.ts", 'import "@/lib/platform/db/db";', []],
  ["lib/dosing/x.ts", 'import "@/lib/doses/schema";', ["house/no-feature-cycle"]],
  ["lib/doses/x.ts", 'import "@/lib/dosing/expand";', []],
  ["lib/doses/service.ts", "tx.medication.updateMany({});", ["house/own-tables"]],
  ["lib/doses/service.ts", 'run(`DELETE FROM "Patient"`);', ["house/own-tables"]],
  ["lib/doses/service.ts", "tx.medication.findMany({}); tx.doseEvent.create({});", []],
  [
    "lib/doses/x.ts",
    "export function f() {}",
    ["@typescript-eslint/explicit-function-return-type"],
  ],
  ["components/x.tsx", "useState();", ["react-hooks/rules-of-hooks"]],
])("%s: %s", async (filePath, code, rules) => {
  const [result] = await eslint.lintText(code, { filePath });
  expect(result!.messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
