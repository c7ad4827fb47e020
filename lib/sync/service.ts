import { z } from "zod";
import { toDoseEvent } from "@/lib/dosing/server/rows";
import { toMedication, WHOLE } from "@/lib/medications/server/rows";
import { readPatient } from "@/lib/patients/server/read";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { snapshot } from "@/lib/platform/db/db";
import { type PageQuery, parseCursor } from "@/lib/platform/http/page";
import type { Changes } from "./schema";

const cursorSchema = z
  .string()
  .regex(/^[0-9a-f-]{36}:\d{1,9}$/)
  .transform((cursor) => ({ epoch: cursor.slice(0, 36), sequence: Number(cursor.slice(37)) }));

/** What changed in a record since a cursor, oldest first. */
export async function getChanges(
  actor: Actor,
  patientId: string,
  query: PageQuery,
): Promise<Changes> {
  await authorize(actor, "record:sync", patientId);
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
    const medications = await tx.medication.findMany({ ...since, include: WHOLE });
    const erased = await tx.erasedMedication.findMany(since);
    const events = await tx.doseEvent.findMany(since);

    const numbers = [...medications, ...erased, ...events].map((row) => row.sequence);
    const firstLeftOut = numbers.sort((a, b) => a - b)[query.limit];
    const last = firstLeftOut === undefined ? head.sequence : firstLeftOut - 1;
    const isOnPage = (row: { sequence: number }): boolean => row.sequence <= last;
    return {
      restart: cursor !== undefined && !holds,
      patient: await readPatient(tx, patientId),
      medications: medications.filter(isOnPage).map(toMedication),
      erasedMedicationIds: erased.filter(isOnPage).map((row) => row.medicationId),
      doseEvents: events.filter(isOnPage).map(toDoseEvent),
      cursor: `${syncEpoch}:${last}`,
      more: firstLeftOut !== undefined,
    };
  });
}
