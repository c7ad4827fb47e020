import { getVisit } from "@/lib/booking/server/read";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { fromDateColumn } from "@/lib/platform/db/dates";
import { db } from "@/lib/platform/db/db";
import type { DeskVisit } from "../schema";
import { hasApp, PATIENT } from "./entries";

async function visitsOfSeries(seriesId: string | undefined): Promise<DeskVisit["series"]> {
  if (!seriesId) return [];
  const rows = await db().appointment.findMany({
    where: { series: { seriesId } },
    select: { id: true, start: true, status: true },
    orderBy: { start: "asc" },
  });
  return rows.map((row) => ({ ...row, start: row.start.toISOString() }));
}

/** One visit, with who it is for and the rest of its series. Each such read is audited. */
export async function readDeskVisit(actor: Actor, id: string): Promise<DeskVisit> {
  await authorizeAccount(actor, "diary:read");
  const visit = await getVisit(actor, id);
  const { patient, series } = await db().appointment.findUniqueOrThrow({
    where: { id },
    select: { patient: { select: { ...PATIENT, birthDate: true } }, series: true },
  });
  return {
    ...visit,
    patientName: patient.name,
    hasApp: hasApp(patient),
    birthDate: fromDateColumn(patient.birthDate),
    phone: patient.contact?.phone ?? null,
    seriesId: series?.seriesId ?? null,
    series: await visitsOfSeries(series?.seriesId),
  };
}
