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
  const { before, after, label, why, ...about } = change;
  const data = difference(before, after).map((field) => ({
    name: field.name,
    sealedBefore: sealValue(field.before),
    sealedAfter: sealValue(field.after),
  }));
  if (change.verb === "changed" && data.length === 0) return;

  const accountId = actor && authorIn(actor, change.patientId);
  await tx.historyEntry.create({
    data: {
      ...about,
      accountId,
      withPin: actor !== null && accountId !== actor.accountId,
      sealedLabel: sealOptional(label),
      sealedWhy: sealOptional(why),
      fields: { createMany: { data } },
    },
    select: { id: true },
  });
}
