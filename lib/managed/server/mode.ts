import { recordChange } from "@/lib/history/server/record";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange } from "@/lib/platform/db/changes";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { LOCKED, readManagement, requireManager } from "./rows";

interface PrimaryLink {
  id: string;
  account: { name: string };
}

function primaryLink(tx: Tx, patientId: string): Promise<PrimaryLink | null> {
  return tx.careLink.findFirst({
    where: { patientId, state: "active", isPrimary: true },
    select: { id: true, account: { select: { name: true } } },
  });
}

/** Hands the record to a carer, or with null back to the patient. A PIN is never handed on. */
async function handTo(tx: Tx, patientId: string, link: PrimaryLink | null): Promise<void> {
  const columns = {
    ...LOCKED,
    linkId: link?.id ?? null,
    since: link && new Date(),
    pinHash: null,
    wrongPins: 0,
    sequence: await beginChange(tx, patientId),
  };
  const create = { ...columns, patientId };
  await tx.management.upsert({ where: { patientId }, create, update: columns });
}

function about(patientId: string): { patientId: string; subject: "management"; subjectId: string } {
  return { patientId, subject: "management", subjectId: patientId };
}

/** Puts the record into the primary carer's hands. Doing so again changes nothing. */
export async function startManagement(actor: Actor, patientId: string): Promise<void> {
  await authorize(actor, "management:start", patientId);
  await transaction(async (tx) => {
    await beginChange(tx, patientId);
    if (await readManagement(tx, patientId)) return;
    const link = await primaryLink(tx, patientId);
    if (!link) throw new Problem(409, "noPrimary", "Managed mode needs a primary carer.");
    await handTo(tx, patientId, link);
    await recordChange(tx, actor, { ...about(patientId), verb: "added", label: link.account.name });
  });
}

export async function endManagement(actor: Actor, patientId: string): Promise<void> {
  await authorize(actor, "management:end", patientId);
  await transaction(async (tx) => {
    await beginChange(tx, patientId);
    await requireManager(tx, actor, patientId);
    await handTo(tx, patientId, null);
    await recordChange(tx, actor, { ...about(patientId), verb: "ended" });
  });
}

/** Call it after links have changed: managed mode follows the primary carer, or ends with none. */
export async function followPrimary(tx: Tx, patientId: string): Promise<void> {
  const row = await tx.management.findUnique({ where: { patientId } });
  if (!row?.since) return;
  const link = await primaryLink(tx, patientId);
  if (link && link.id === row.linkId) return;
  await handTo(tx, patientId, link);
  const verb = link ? "handedOver" : "ended";
  await recordChange(tx, null, { ...about(patientId), verb, label: link?.account.name });
}
