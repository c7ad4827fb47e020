import { toMedication, WHOLE } from "@/lib/medications/server/rows";
import { readPatient } from "@/lib/patients/server/read";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { db } from "@/lib/platform/db/db";
import { loadMessages } from "@/lib/platform/i18n/messages";
import { doseLogCsv } from "../csv";
import { logOf } from "../log";
import type { CsvQuery } from "../schema";
import { loadForLog } from "./report";

export async function exportDoseLog(
  actor: Actor,
  patientId: string,
  { locale = "en", separator = "comma", ...query }: CsvQuery,
): Promise<string> {
  await authorize(actor, "doses:read", patientId);
  const now = Date.now();
  const regimens = await loadForLog(db(), patientId, query);
  const logs = new Map(regimens.map((each) => [each.medicationId, logOf(each, query, now)]));
  const rows = await db().medication.findMany({ where: { patientId }, include: WHOLE });
  const medicines = rows.map((row) => ({ ...toMedication(row), log: logs.get(row.id) ?? [] }));
  const { zones } = await readPatient(db(), patientId);
  const messages = await loadMessages(locale);
  return doseLogCsv(medicines, { zones, now, messages, separator }).text;
}
