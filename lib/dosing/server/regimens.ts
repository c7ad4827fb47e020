import type { Tx } from "@/lib/platform/db/db";
import { clockFor, type DateRange, EVENT_MARGIN, needsAllEvents, type Regimen } from "../regimen";
import type { DoseEvent } from "../schema";
import {
  SUSPENSIONS,
  toDoseEvent,
  toScheduleVersion,
  toSuspensions,
  toZoneVersion,
  VERSIONS,
  ZONES,
} from "./rows";

export interface StoredRegimen extends Regimen {
  patientId: string;
  remindersOn: boolean;
  /** When the medicine was entered. Its earlier doses never ring. */
  createdAt: number;
}

export interface RegimenSearch {
  patientIds: string[];
  medicationIds?: string[];
  /** The days that the rules will be asked about. */
  range: DateRange;
}

/** Reads medicines for the dose rules, in a fixed number of queries. The caller has authorized. */
export async function loadRegimens(tx: Tx, search: RegimenSearch): Promise<StoredRegimen[]> {
  const { patientIds, medicationIds, range } = search;
  const rows = await tx.medication.findMany({
    where: { patientId: { in: patientIds }, id: medicationIds && { in: medicationIds } },
    select: {
      id: true,
      patientId: true,
      remindersOn: true,
      createdAt: true,
      versions: VERSIONS,
      patient: {
        select: { repeatMinutes: true, repeatCount: true, zones: ZONES, suspensions: SUSPENSIONS },
      },
    },
  });
  const regimens = rows.map(({ id: medicationId, patient, ...row }) => {
    const createdAt = row.createdAt.getTime();
    const versions = row.versions.map(toScheduleVersion);
    const zones = patient.zones.map(toZoneVersion);
    const suspensions = toSuspensions(patient.suspensions);
    const clock = clockFor({ ...patient, zones, suspensions }, versions, createdAt);
    return { ...row, medicationId, createdAt, versions, clock, events: [] as DoseEvent[] };
  });

  const byId = new Map(regimens.map((regimen) => [regimen.medicationId, regimen]));
  const chained = regimens.filter(({ versions }) => needsAllEvents(versions));
  const dueAt = {
    gte: new Date(Date.parse(range.from) - EVENT_MARGIN),
    lte: new Date(Date.parse(range.to) + EVENT_MARGIN),
  };
  const events = await tx.doseEvent.findMany({
    where: {
      OR: [
        { medicationId: { in: [...byId.keys()] }, dueAt },
        { medicationId: { in: chained.map((regimen) => regimen.medicationId) } },
      ],
    },
  });
  for (const event of events) byId.get(event.medicationId)?.events.push(toDoseEvent(event));
  return regimens;
}
