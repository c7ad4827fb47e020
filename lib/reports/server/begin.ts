import type { Medication } from "@/lib/medications/schema";
import { toMedication, WHOLE } from "@/lib/medications/server/rows";
import { readPatient } from "@/lib/patients/server/read";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { db } from "@/lib/platform/db/db";
import { matchLocale } from "@/lib/platform/i18n/locales";
import { countAttempt } from "@/lib/platform/limits/attempts";
import type { Printing } from "../pdf/frame";
import type { PrintQuery } from "../schema";
import { PDF_LIMIT } from "../vocabulary";

/** Lets an actor in, and reads what every PDF needs. Medicines come in the order of their names. */
export async function beginPrinting(
  actor: Actor,
  patientId: string,
  query: PrintQuery,
): Promise<{ printing: Printing; medications: Medication[] }> {
  await authorize(actor, "reports:read", patientId);
  await countAttempt([{ name: "pdf", subject: actor.accountId, ...PDF_LIMIT }]);
  const [account, patient, rows] = await Promise.all([
    db().account.findUnique({ where: { id: actor.accountId }, select: { locale: true } }),
    readPatient(db(), patientId),
    db().medication.findMany({ where: { patientId }, include: WHOLE, orderBy: { id: "asc" } }),
  ]);
  const locale = matchLocale([query.locale, account?.locale]);
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return {
    printing: { patient, locale, paper: query.paper, now: Date.now() },
    medications: rows.map(toMedication).sort((a, b) => compare(a.name, b.name)),
  };
}
