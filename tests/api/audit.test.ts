import { expect, test } from "vitest";
import { db, pool } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { NEW_PASSWORD, PASSWORD } from "@/tests/support/people";
import { trySignIn } from "@/tests/support/sessions";

test("the database refuses to change or empty the log", async () => {
  const [owner, stranger] = [await newAccount(), await newAccount()];
  await stranger.api.get(owner.path);
  const where = { accountId: stranger.id };

  const statements = [
    'UPDATE "AuditEntry" SET allowed = true',
    'DELETE FROM "AuditEntry"',
    'TRUNCATE "AuditEntry"',
  ];
  for (const sql of statements) await expect(pool().query(sql)).rejects.toThrow(/append-only/);
  expect(await db().auditEntry.findMany({ where })).toMatchObject([
    { action: "patient:read", allowed: false, patientId: owner.patientId },
  ]);
});

test("security events are recorded with ids only, and outlive the account", async () => {
  const { id, email } = await newAccount({ roles: ["nurse"], password: PASSWORD });
  await trySignIn(email, "not the password");
  const { api } = await trySignIn(email, PASSWORD);
  const token = await api.post("/api/v1/tokens", { name: "Secret dispenser" });
  await api.delete(`/api/v1/tokens/${token.body.id}`);
  await api.post("/api/v1/recovery-codes", { currentPassword: PASSWORD });
  await api.put("/api/v1/me/password", { currentPassword: PASSWORD, password: NEW_PASSWORD });
  await api.delete("/api/v1/sessions/current");
  await db().account.delete({ where: { id } });

  const entries = await db().auditEntry.findMany({
    where: { OR: [{ accountId: id }, { subjectId: id }] },
    orderBy: { id: "asc" },
    omit: { id: true },
  });
  expect(entries.map(({ action, allowed }) => (allowed ? action : `refused ${action}`))).toEqual([
    "refused session:open",
    "session:open",
    "token:create",
    "token:revoke",
    "recovery-codes:make",
    "password:change",
    "session:end",
  ]);
  expect(JSON.stringify(entries)).not.toMatch(/@|Secret|plum|violet/);
});
