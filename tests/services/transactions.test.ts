import { beforeAll, expect, test, vi } from "vitest";
import { db, transaction } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { freshDatabase } from "@/tests/support/database";

beforeAll(freshDatabase);

test("relations load inside a transaction with no warning from pg", async () => {
  const warn = vi.spyOn(process, "emitWarning");
  const { id } = await newAccount();
  const include = { apiTokens: true, sessions: true, patient: true };
  const account = await transaction((tx) => tx.account.findUnique({ where: { id }, include }));
  expect(account.apiTokens).toHaveLength(1);
  expect(warn).not.toHaveBeenCalled();
});

test("a failure among statements sent together rolls them all back", async () => {
  const { id } = await newAccount({ name: "Before" });
  const rename = (tx) => tx.account.update({ where: { id }, data: { name: "After" } });
  const failing = transaction((tx) =>
    Promise.all([rename(tx), tx.$queryRaw`SELECT 1 / 0`, rename(tx)]),
  );
  await expect(failing).rejects.toThrow("division by zero");
  expect(await db().account.findUnique({ where: { id } })).toMatchObject({ name: "Before" });
});
