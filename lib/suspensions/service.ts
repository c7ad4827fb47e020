import { isDeepStrictEqual } from "node:util";
import { v7 as newId } from "uuid";
import type { Suspension } from "@/lib/dosing/schema";
import { refuseContested } from "@/lib/history/server/contest";
import { readPatient } from "@/lib/patients/server/read";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange, isReplay } from "@/lib/platform/db/changes";
import { db, transaction } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { idInUse, notFound } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { toIso } from "@/lib/platform/time/zone";
import type { NewSuspension, StoredSuspension, SuspensionChange } from "./schema";
import { appendVersion, readLatest } from "./server/versions";

function inUtc(instant: string | null | undefined): string | null {
  return instant ? toIso(Date.parse(instant)) : null;
}

function endOf({ until }: StoredSuspension): number {
  return until ? Date.parse(until) : Infinity;
}

export async function listSuspensions(
  actor: Actor,
  patientId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<Suspension>> {
  await authorize(actor, "patient:read", patientId);
  const after = parseCursor(uuid, cursor) ?? "";
  const { suspensions = [] } = await readPatient(db(), patientId);
  const rest = suspensions.filter(({ id }) => id > after).sort((a, b) => (a.id < b.id ? -1 : 1));
  return toPage(rest, limit, ({ id }) => id);
}

/** Turns off every alarm of a record for a time. The same id sent again changes nothing. */
export async function suspendAlarms(
  actor: Actor,
  patientId: string,
  { id = newId(), from, until, reason }: NewSuspension,
): Promise<Made<StoredSuspension>> {
  await authorize(actor, "alarms:suspend", patientId);
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const stored = await readLatest(tx, patientId, id);
    if (stored) return new Made(stored, false);
    if (await tx.suspensionVersion.count({ where: { suspensionId: id } })) throw idInUse();

    const time = { from: inUtc(from) ?? toIso(Date.now()), until: inUtc(until) };
    const after = { id, ...time, reason, withdrawn: false };
    await appendVersion(tx, actor, { patientId, sequence, before: null, after });
    return new Made(after);
  });
}

/** Moves a suspension's end, takes it back, or undoes either. */
export async function changeSuspension(
  actor: Actor,
  patientId: string,
  id: string,
  change: SuspensionChange,
): Promise<StoredSuspension> {
  await authorize(actor, "alarms:suspend", patientId);
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const before = await readLatest(tx, patientId, id);
    if (!before) throw notFound("suspension");
    if (await isReplay(tx, patientId, change.mutationId)) return before;

    const { until = before.until, withdrawn = before.withdrawn } = change;
    const after = { ...before, until: inUtc(until), withdrawn };
    if (isDeepStrictEqual(before, after)) return before;
    if (change.seen && endOf(after) > endOf(before)) {
      const seen = { to: inUtc(change.seen.until) };
      const sides = { current: { to: before.until }, wanted: { to: after.until }, seen };
      await refuseContested(tx, { patientId, subject: "suspension", subjectId: id }, sides);
    }
    await appendVersion(tx, actor, { patientId, sequence, before, after });
    return after;
  });
}
