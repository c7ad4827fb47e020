import { v7 as newId } from "uuid";
import { isSameValue } from "@/lib/history/difference";
import { recordChange } from "@/lib/history/server/record";
import { readPatient } from "@/lib/patients/server/read";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange, isReplay } from "@/lib/platform/db/changes";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { idInUse, notFound, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { toIso } from "@/lib/platform/time/zone";
import { forgetVisit, planVisit } from "@/lib/visit-reminders/server/plan";
import { BLANK_VISIT } from "../form";
import type { NewOutsideVisit, OutsideVisit, OutsideVisitChange } from "../schema";
import { MAX_OUTSIDE_VISITS } from "../vocabulary";
import { noteEdit, refuseUnseen } from "./edits";
import { toOutsideVisit, visitColumns } from "./rows";

/** One moment can be written with many offsets, and edits are compared as text. */
function inUtc<Fields extends { start?: string }>(fields: Fields): Fields {
  return fields.start ? { ...fields, start: toIso(Date.parse(fields.start)) } : fields;
}

async function requireRoom(tx: Tx, patientId: string): Promise<void> {
  const count = await tx.outsideVisit.count({ where: { patientId, removed: false } });
  if (count < MAX_OUTSIDE_VISITS) return;
  const detail = `A record holds at most ${MAX_OUTSIDE_VISITS} visits elsewhere.`;
  throw new Problem(409, "tooManyVisits", detail);
}

function planAlarms(
  tx: Tx,
  patientId: string,
  visit: OutsideVisit & { removed?: boolean },
  now: number,
): Promise<void> {
  const { id, timeZone, reminderMinutes, revision } = visit;
  if (visit.removed || visit.outcome !== "planned") return forgetVisit(tx, id, now);
  const detail = [visit.title, visit.place].filter(Boolean).join("\n");
  const when = { start: Date.parse(visit.start), timeZone, reminderMinutes, revision };
  return planVisit(tx, { id, patientId, ...when, detail, isElsewhere: true }, now);
}

export async function listOutsideVisits(
  actor: Actor,
  patientId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<OutsideVisit>> {
  await authorize(actor, "elsewhere:read", patientId);
  const rows = await db().outsideVisit.findMany({
    where: { patientId, removed: false, id: { gt: parseCursor(uuid, cursor) } },
    orderBy: { id: "asc" },
    take: limit + 1,
  });
  return toPage(rows.map(toOutsideVisit), limit, (visit) => visit.id);
}

export async function addOutsideVisit(
  actor: Actor,
  patientId: string,
  { id = newId(), ...given }: NewOutsideVisit,
  now: number = Date.now(),
): Promise<Made<OutsideVisit>> {
  await authorize(actor, "elsewhere:keep", patientId);
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const known = await tx.outsideVisit.findUnique({ where: { id } });
    if (known?.patientId === patientId) return new Made(toOutsideVisit(known), false);
    // Reminders and calendars know both kinds of visit, and the general choice, by id alone.
    const isTaken = known || id === patientId || (await tx.appointment.count({ where: { id } }));
    if (isTaken) throw idInUse();
    await requireRoom(tx, patientId);

    const timeZone = given.timeZone ?? (await readPatient(tx, patientId)).timeZone;
    const columns = visitColumns({ ...BLANK_VISIT, ...given, timeZone });
    const data = { ...columns, id, patientId, sequence };
    const visit = toOutsideVisit(await tx.outsideVisit.create({ data }));
    const { title, start, professional, place } = visit;
    await recordChange(tx, actor, {
      patientId,
      subject: "outsideVisit",
      subjectId: id,
      label: title,
      verb: "added",
      after: { start, professional, place },
    });
    await planAlarms(tx, patientId, visit, now);
    return new Made(visit);
  });
}

/** Edits a visit, says how it went, removes it or brings it back. */
export async function changeOutsideVisit(
  actor: Actor,
  patientId: string,
  id: string,
  { mutationId, seen, ...fields }: OutsideVisitChange,
  now: number = Date.now(),
): Promise<OutsideVisit> {
  await authorize(actor, "elsewhere:keep", patientId);
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const row = await tx.outsideVisit.findFirst({ where: { patientId, id } });
    if (!row) throw notFound("visit");
    const stored = toOutsideVisit(row);
    if (await isReplay(tx, patientId, mutationId)) return stored;

    const about = { patientId, subject: "outsideVisit", subjectId: id } as const;
    const current = { ...stored, removed: row.removed };
    const wanted = inUtc(fields);
    await refuseUnseen(tx, about, { seen: seen && inUtc(seen), current, wanted });
    const after = { ...current, ...wanted };
    if (isSameValue(current, after)) return stored;
    if (row.removed && !after.removed) await requireRoom(tx, patientId);

    const changed = await tx.outsideVisit.update({
      where: { id },
      data: {
        ...visitColumns(after),
        removed: after.removed,
        revision: row.revision + 1,
        sequence,
      },
    });
    await noteEdit(tx, actor, { ...about, label: after.title }, current, after);
    const visit = toOutsideVisit(changed);
    await planAlarms(tx, patientId, { ...visit, removed: after.removed }, now);
    return visit;
  });
}
