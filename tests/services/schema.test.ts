import { randomUUID } from "node:crypto";
import { beforeAll, describe, expect, test } from "vitest";
import { pool } from "@/lib/platform/db/db";
import { readSchema, schemaDiff } from "@/scripts/schema-diff";
import { newAccount } from "@/tests/support/accounts";
import { freshDatabase } from "@/tests/support/database";

beforeAll(freshDatabase);

const sql = (text: string, values: unknown[] = []) => pool().query(text, values);

describe("drift", () => {
  test("the migrations build exactly what prisma/schema describes", async () => {
    expect(await schemaDiff(process.env.DATABASE_URL!)).toBe("");
  });

  test("a model with no migration is noticed", async () => {
    const extra = { path: "extra.prisma", content: "model Extra {\n id Int @id\n}" };
    const diff = await schemaDiff(process.env.DATABASE_URL!, [...readSchema(), extra]);
    expect(diff).toContain('CREATE TABLE "Extra"');
  });
});

describe("the database itself refuses", () => {
  const medicationId = randomUUID();
  let patientId: string;

  const addEvent = (quantity: string, sequence: number) =>
    sql(
      `INSERT INTO "DoseEvent" (id, "patientId", "medicationId", action, at, quantity, sequence)
       VALUES (gen_random_uuid(), $1, $2, 'taken', now(), $3, $4)`,
      [patientId, medicationId, quantity, sequence],
    );

  beforeAll(async () => {
    ({ patientId } = await newAccount());
    await sql(
      `INSERT INTO "Medication" (id, "patientId", status, "sealedName", unit, tone, "remindersOn",
         version, sequence, "createdAt")
       VALUES ($1, $2, 'active', '', 'tablet', 'chime', true, 1, 1, now())`,
      [medicationId, patientId],
    );
    await sql(`INSERT INTO "ScheduleVersion" VALUES ($1, 0)`, [medicationId]);
    await addEvent("0.5", 2);
  });

  test.each([
    [`INSERT INTO "Installation" (id) VALUES (false)`, /only_row/],
    [`INSERT INTO "Installation" (id) VALUES (true)`, /duplicate key/],
    [`UPDATE "Account" SET email = 'Ana@example.test'`, /lower_case/],
    [`UPDATE "Account" SET email = 'Éva@example.test'`, /lower_case/],
    [`UPDATE "AuditEntry" SET allowed = true`, /append-only/],
    [`DELETE FROM "AuditEntry"`, /append-only/],
    [`TRUNCATE "AuditEntry"`, /append-only/],
    [`UPDATE "DoseEvent" SET action = 'skipped'`, /append-only/],
    [`UPDATE "ScheduleVersion" SET "effectiveFrom" = now()`, /append-only/],
    [`UPDATE "ZoneVersion" SET "timeZone" = 'UTC'`, /append-only/],
  ])("%s", async (statement, reason) => {
    await expect(sql(statement)).rejects.toThrow(reason);
  });

  test.each(["0", "-1", "NaN"])("a dose of %s", async (quantity) => {
    await expect(addEvent(quantity, 3)).rejects.toThrow(/quantity_positive/);
  });

  test("nothing when a patient is erased with all their history", async () => {
    await sql(`DELETE FROM "Patient" WHERE id = $1`, [patientId]);
    expect((await sql(`SELECT 1 FROM "DoseEvent"`)).rowCount).toBe(0);
  });
});
