import { type Actor, authorIn } from "@/lib/platform/access/actor";
import { seal, sealOptional } from "@/lib/platform/crypto/seal";
import type { Tx } from "@/lib/platform/db/db";
import { difference, type Values } from "../difference";
import type { Subject, Verb } from "../vocabulary";

export interface Change {
  patientId: string;
  subject: Subject;
  subjectId: string;
  verb: Verb;
  /** The entry then shows in that medicine's history, and is erased with it. */
  medicationId?: string | null;
  /** What to call the subject, where it is no medicine: a person's name. */
  label?: string;
  before?: Values | null;
  after?: Values | null;
  why?: string | null;
}

function sealValue(value: unknown): string | null {
  return value === null ? null : seal(JSON.stringify(value));
}

/**
 * Appends to a record's history, in the transaction of the change and after `beginChange`. A
 * "changed" in which no field differs is left out. With no actor, Careloop did it by itself.
 */
export async function recordChange(tx: Tx, actor: Actor | null, change: Change): Promise<void> {
  const { patientId, subject, subjectId, verb, medicationId = null } = change;
  const { before, after, label, why } = change;
  const data = difference(before, after).map((field) => ({
    name: field.name,
    sealedBefore: sealValue(field.before),
    sealedAfter: sealValue(field.after),
  }));
  if (verb === "changed" && data.length === 0) return;

  const accountId = actor && authorIn(actor, patientId);
  const withPin = actor !== null && accountId !== actor.accountId;
  // One statement, since it lies on the path of every booking and every dose.
  await tx.$executeRaw`
    WITH entry AS (
      INSERT INTO "HistoryEntry" ("patientId", at, "accountId", "withPin", subject, "subjectId",
        verb, "medicationId", "sealedLabel", "sealedWhy")
      VALUES (${patientId}::uuid, ${new Date()}, ${accountId}::uuid, ${withPin}, ${subject},
        ${subjectId}, ${verb}, ${medicationId}::uuid, ${sealOptional(label)}, ${sealOptional(why)})
      RETURNING id)
    INSERT INTO "HistoryField" ("entryId", name, "sealedBefore", "sealedAfter")
    SELECT entry.id, field.* FROM entry, json_to_recordset(${JSON.stringify(data)}::json)
      AS field(name text, "sealedBefore" text, "sealedAfter" text)`;
}
