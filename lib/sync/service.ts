import { z } from "zod";
import { toDoseEvent } from "@/lib/dosing/server/rows";
import { toMedication, WHOLE } from "@/lib/medications/server/rows";
import { readPatient } from "@/lib/patients/server/read";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize, authorizeAccount } from "@/lib/platform/access/authorize";
import { allows, type Relation } from "@/lib/platform/access/policy";
import type { Changed, Item, Since } from "@/lib/platform/db/collection";
import { db, snapshot, type Tx } from "@/lib/platform/db/db";
import { type PageQuery, parseCursor } from "@/lib/platform/http/page";
import { withStock } from "@/lib/stock/server/figures";
import { COLLECTIONS } from "./collections";
import type { Changes, RecordHead } from "./schema";

const cursorSchema = z
  .string()
  .regex(/^[0-9a-f-]{36}:\d{1,9}$/)
  .transform((cursor) => ({ epoch: cursor.slice(0, 36), sequence: Number(cursor.slice(37)) }));

/** The records within an account's reach, its own first. It shows none of them, so it is not audited. */
export async function listRecords(actor: Actor): Promise<RecordHead[]> {
  await authorizeAccount(actor, "records:list");
  return db().$queryRaw<RecordHead[]>`
    SELECT p.id AS "patientId", r.role IS NULL AS "isOwn",
      r.role IS NULL OR (r.role = 'guardian' AND p."accountId" IS NULL) AS rings,
      (SELECT "syncEpoch" FROM "Installation") || ':' || p.sequence AS cursor
    FROM (
      SELECT ${actor.patientId}::uuid AS id, NULL::"LinkRole" AS role
      UNION ALL
      SELECT "patientId", role FROM "CareLink"
      WHERE "accountId" = ${actor.accountId}::uuid AND state = 'active'
    ) r JOIN "Patient" p USING (id)
    ORDER BY 2 DESC, 1`;
}

type Listed = Changed<Item> & { collection: string };

async function readCollections(tx: Tx, relation: Relation, since: Since): Promise<Listed[]> {
  const listed: Listed[] = [];
  for (const [collection, { permission, read }] of Object.entries(COLLECTIONS)) {
    if (!allows(relation, permission)) continue;
    for (const changed of await read(tx, since)) listed.push({ ...changed, collection });
  }
  return listed;
}

function byCollection(listed: Listed[]): Changes["collections"] {
  const collections: Changes["collections"] = {};
  for (const { collection, id, item } of listed) {
    const changes = (collections[collection] ??= { put: [], removed: [] });
    if (item) changes.put.push(item);
    else changes.removed.push(id);
  }
  return collections;
}

/** What changed in a record since a cursor, oldest first. */
export async function getChanges(
  actor: Actor,
  patientId: string,
  query: PageQuery,
): Promise<Changes> {
  const relation = await authorize(actor, "record:sync", patientId);
  const cursor = parseCursor(cursorSchema, query.cursor);

  return snapshot(async (tx) => {
    const { syncEpoch } = await tx.installation.findFirstOrThrow({ select: { syncEpoch: true } });
    const head = await tx.patient.findUniqueOrThrow({
      where: { id: patientId },
      select: { sequence: true },
    });
    // A cursor from the future means that the database was put back without a new epoch.
    const holds = cursor?.epoch === syncEpoch && cursor.sequence <= head.sequence;
    const since = {
      where: { patientId, sequence: { gt: holds ? cursor.sequence : 0 } },
      orderBy: { sequence: "asc" },
      take: query.limit + 1,
    } as const;
    // Nearly every poll finds nothing new.
    const isNews = since.where.sequence.gt < head.sequence;
    const medications = isNews ? await tx.medication.findMany({ ...since, include: WHOLE }) : [];
    const erased = isNews ? await tx.erasedMedication.findMany(since) : [];
    const events = isNews ? await tx.doseEvent.findMany(since) : [];
    const listed = isNews ? await readCollections(tx, relation, since) : [];

    const numbers = [...medications, ...erased, ...events, ...listed].map((row) => row.sequence);
    const firstLeftOut = numbers.sort((a, b) => a - b)[query.limit];
    const last = firstLeftOut === undefined ? head.sequence : firstLeftOut - 1;
    const isOnPage = (row: { sequence: number }): boolean => row.sequence <= last;
    return {
      restart: cursor !== undefined && !holds,
      relation,
      patient: await readPatient(tx, patientId),
      medications: await withStock(tx, patientId, medications.filter(isOnPage).map(toMedication)),
      erasedMedicationIds: erased.filter(isOnPage).map((row) => row.medicationId),
      doseEvents: events.filter(isOnPage).map(toDoseEvent),
      collections: byCollection(listed.filter(isOnPage)),
      cursor: `${syncEpoch}:${last}`,
      more: firstLeftOut !== undefined,
    };
  });
}
