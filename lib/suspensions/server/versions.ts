import { toSuspension } from "@/lib/dosing/server/rows";
import { endOf } from "@/lib/dosing/suspension";
import { recordChange } from "@/lib/history/server/record";
import type { Verb } from "@/lib/history/vocabulary";
import { notify, retract } from "@/lib/notifications/server/notify";
import { readPatient } from "@/lib/patients/server/read";
import { type Actor, authorIn } from "@/lib/platform/access/actor";
import { sealOptional } from "@/lib/platform/crypto/seal";
import type { Tx } from "@/lib/platform/db/db";
import { invalid } from "@/lib/platform/http/problem";
import { planDoseReminders } from "@/lib/reminders/server/plan";
import { recheckStock } from "@/lib/stock/server/watch";
import type { StoredSuspension } from "../schema";
import { MAX_SUSPENSIONS } from "../vocabulary";

interface Step {
  patientId: string;
  sequence: number;
  before: StoredSuspension | null;
  after: StoredSuspension;
}

export async function readLatest(
  tx: Tx,
  patientId: string,
  suspensionId: string,
): Promise<StoredSuspension | null> {
  const row = await tx.suspensionVersion.findFirst({
    where: { patientId, suspensionId },
    orderBy: { sequence: "desc" },
  });
  return row && { ...toSuspension(row), withdrawn: row.withdrawn };
}

function verbOf({ before, after }: Step, now: number): Verb {
  if (!before) return "added";
  if (before.withdrawn !== after.withdrawn) return after.withdrawn ? "removed" : "restored";
  return endOf(before) > now && endOf(after) <= now ? "ended" : "changed";
}

function inHistory(suspension: StoredSuspension | null): Record<string, string | null> | null {
  if (!suspension || suspension.withdrawn) return null;
  return { from: suspension.from, to: suspension.until, reason: suspension.reason };
}

/** The circle hears of every step that silences alarms which would otherwise ring. */
async function tellCircle(tx: Tx, actor: Actor, step: Step, now: number): Promise<void> {
  const { patientId, sequence, before, after } = step;
  const topic = `suspension:${after.id}`;
  if (after.withdrawn) return retract(tx, "suspended", [topic]);
  const silentUntil = before && !before.withdrawn ? Math.max(endOf(before), now) : now;
  if (endOf(after) <= silentUntil) return;
  const personId = authorIn(actor, patientId);
  const about = { patientId, topic, personId, except: personId, key: `${after.id}:${sequence}` };
  await notify(tx, { ...about, kind: "suspended", to: "everyone" }, now);
}

async function requireRoom(tx: Tx, patientId: string, id: string): Promise<void> {
  const { suspensions = [] } = await readPatient(tx, patientId);
  if (suspensions.filter((other) => other.id !== id).length < MAX_SUSPENSIONS) return;
  throw invalid(`A record holds at most ${MAX_SUSPENSIONS} suspensions. Withdraw an old one.`);
}

/** Stores a suspension's next version, with all that follows from it. */
export async function appendVersion(tx: Tx, actor: Actor, step: Step): Promise<void> {
  const { patientId, sequence, before, after } = step;
  if (endOf(after) <= Date.parse(after.from)) throw invalid("until: Must lie after from");
  if (!after.withdrawn) await requireRoom(tx, patientId, after.id);
  await tx.suspensionVersion.create({
    data: {
      patientId,
      sequence,
      suspensionId: after.id,
      startsAt: after.from,
      endsAt: after.until,
      withdrawn: after.withdrawn,
      sealedReason: sealOptional(after.reason),
      recordedById: authorIn(actor, patientId),
    },
  });
  const now = Date.now();
  await recordChange(tx, actor, {
    patientId,
    subject: "suspension",
    subjectId: after.id,
    verb: verbOf(step, now),
    before: inHistory(before),
    after: inHistory(after),
  });
  await tellCircle(tx, actor, step, now);
  await recheckStock(tx, patientId);
  await planDoseReminders(tx, patientId, now);
}
