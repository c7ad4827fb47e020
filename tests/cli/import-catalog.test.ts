import { existsSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { careloop, tempFolder } from "@/tests/support/command";

const folder = tempFolder();
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const file = path.join(folder, "codes.csv");
writeFileSync(file, Buffer.from("SUBCAT;DESCRICAO;\nB551;Cutânea;\n551;Sem código;\n", "latin1"));
const run = (kind: string, data: string, ...flags: string[]) =>
  careloop(["import", kind, file, "--json", "--data", path.join(folder, data), ...flags]);
const skipped = [{ where: "line 3", reason: "SUBCAT: It is no ICD-10 code." }];

test("a dry run prints the entries, and makes no database", async () => {
  expect(JSON.parse((await run("conditions-catalog", "unused", "--dry-run")).stdout)).toMatchObject(
    {
      records: [{ kind: "condition", code: "B55.1", name: "Cutânea" }],
      skipped,
    },
  );
  expect(existsSync(path.join(folder, "unused"))).toBe(false);
});

test("an import counts what it stored, and warns of what it left out", async () => {
  const { code, stdout, stderr } = await run("conditions-catalog", "data");
  expect([code, JSON.parse(stdout)]).toMatchObject([0, { imported: 1, skipped }]);
  expect(stderr).toContain("Rows skipped: 1");
});

test("the other catalogue's file is refused, with the kind to use", async () => {
  const { code, stdout, stderr } = await run("medicines-catalog", "unused");
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toContain("Import it as conditions-catalog");
});
