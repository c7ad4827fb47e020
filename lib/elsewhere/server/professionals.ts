import { v7 as newId } from "uuid";
import { recordChange } from "@/lib/history/server/record";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange, isReplay } from "@/lib/platform/db/changes";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { idInUse, notFound, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { NewProfessional, Professional, ProfessionalChange } from "../schema";
import { MAX_PROFESSIONALS } from "../vocabulary";
import { noteEdit, refuseUnseen } from "./edits";
import { professionalColumns, toProfessional } from "./rows";

async function requireRoom(tx: Tx, patientId: string): Promise<void> {
  const count = await tx.outsideProfessional.count({ where: { patientId, removed: false } });
  if (count < MAX_PROFESSIONALS) return;
  const detail = `A record holds at most ${MAX_PROFESSIONALS} professionals.`;
  throw new Problem(409, "tooManyProfessionals", detail);
}

export async function listProfessionals(
  actor: Actor,
  patientId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<Professional>> {
  await authorize(actor, "elsewhere:read", patientId);
  const rows = await db().outsideProfessional.findMany({
    where: { patientId, removed: false, id: { gt: parseCursor(uuid, cursor) } },
    orderBy: { id: "asc" },
    take: limit + 1,
  });
  return toPage(rows.map(toProfessional), limit, (professional) => professional.id);
}

export async function addProfessional(
  actor: Actor,
  patientId: string,
  { id = newId(), ...facts }: NewProfessional,
): Promise<Made<Professional>> {
  await authorize(actor, "elsewhere:keep", patientId);
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const known = await tx.outsideProfessional.findUnique({ where: { id } });
    if (known && known.patientId !== patientId) throw idInUse();
    if (known) return new Made(toProfessional(known), false);
    await requireRoom(tx, patientId);

    const data = { ...professionalColumns(facts), id, patientId, sequence };
    const added = toProfessional(await tx.outsideProfessional.create({ data }));
    const { name: label, ...after } = added;
    const about = { patientId, subject: "professional", subjectId: id, label } as const;
    await recordChange(tx, actor, { ...about, verb: "added", after });
    return new Made(added);
  });
}

/** Edits a professional, removes them from the list or brings them back. Visits stay as they are. */
export async function changeProfessional(
  actor: Actor,
  patientId: string,
  id: string,
  { mutationId, seen, ...wanted }: ProfessionalChange,
): Promise<Professional> {
  await authorize(actor, "elsewhere:keep", patientId);
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const row = await tx.outsideProfessional.findFirst({ where: { patientId, id } });
    if (!row) throw notFound("professional");
    if (await isReplay(tx, patientId, mutationId)) return toProfessional(row);

    const about = { patientId, subject: "professional", subjectId: id } as const;
    const current = { ...toProfessional(row), removed: row.removed };
    await refuseUnseen(tx, about, { seen, current, wanted });
    const after = { ...current, ...wanted };
    if (row.removed && !after.removed) await requireRoom(tx, patientId);

    const data = { ...professionalColumns(after), removed: after.removed, sequence };
    const changed = await tx.outsideProfessional.update({ where: { id }, data });
    await noteEdit(tx, actor, { ...about, label: after.name }, current, after);
    return toProfessional(changed);
  });
}
