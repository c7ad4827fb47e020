import { phaseSpans } from "@/lib/dosing/phases";
import { sentence } from "@/lib/dosing/schedule-words";
import { PARTS_OF_DAY } from "@/lib/dosing/timing";
import { localDateAt } from "@/lib/dosing/zones";
import { COLOURS } from "@/lib/platform/pdf/style";
import { addTable, type Row } from "@/lib/platform/pdf/table";
import { dayGridOf } from "../../day-grid";
import { openSheet, type Printing, type Sheet } from "../frame";
import { type Words, wordsFor } from "../words";
import { howLines, LEAST, type Listed, nameLines, SMALL } from "./entry";

export interface MedicineList {
  listed: Listed[];
  /** Imported medicines that nobody has confirmed. */
  drafts: number;
}

const GROUPS = ["daily", "other", "asNeeded", "paused"] as const;
type Group = (typeof GROUPS)[number];

function groupOf({ isPaused, schedule, coming }: Listed, today: string): Group {
  if (isPaused) return "paused";
  if (!schedule || coming.length > 0) return "other";
  if (dayGridOf(schedule, today)) return "daily";
  const rules = phaseSpans(schedule).flatMap((span) => span.rules);
  return rules.every(({ kind }) => kind === "asNeeded") ? "asNeeded" : "other";
}

function gridRow(listed: Listed, words: Words, today: string): Row {
  const { amount } = words.speech(listed.medication.unit);
  const grid = listed.schedule && dayGridOf(listed.schedule, today);
  const parts = [...(grid?.values() ?? [])].map((doses) =>
    doses.flatMap(({ at, quantity }) => [
      { text: at, size: SMALL, colour: COLOURS.muted },
      { text: sentence(amount(quantity)), bold: true, size: SMALL, leastSize: LEAST },
    ]),
  );
  // A dose that stood in the grid and again below it could be read as two.
  const below = howLines(listed, words, today)
    .filter(({ isDose }) => !isDose)
    .map((line) => ({ ...line, size: SMALL }));
  return { cells: [nameLines(listed, words), ...parts], below };
}

async function addGroup(sheet: Sheet, group: Group, all: Listed[], today: string): Promise<void> {
  const { doc, words } = sheet;
  const { t } = words;
  const own = all.filter((listed) => groupOf(listed, today) === group);
  if (own.length === 0) return;
  await doc.heading(t(`reports.list.${group}`));
  const look = { titleSize: SMALL, padding: 5, isGrid: true };
  const name = { title: t("reports.pdf.medicine"), share: 1.75 };
  if (group === "daily") {
    const parts = PARTS_OF_DAY.map((part) => {
      return { title: t(`today.parts.${part}`), share: 1, align: "centre" as const };
    });
    const rows = own.map((listed) => gridRow(listed, words, today));
    return addTable(doc, { ...look, columns: [name, ...parts], rows });
  }
  const rows = own.map((listed) => [nameLines(listed, words), howLines(listed, words, today)]);
  const how = { title: t("reports.list.how"), share: PARTS_OF_DAY.length };
  return addTable(doc, { ...look, columns: [name, how], rows });
}

/** The list for the fridge door or the hospital bag. Each medicine stands in it once. */
export async function printList(
  { listed, drafts }: MedicineList,
  printing: Printing,
): Promise<Buffer> {
  const { patient, locale, now } = printing;
  const words = await wordsFor(locale, patient.zones);
  const { t } = words;
  const today = localDateAt(patient.zones, now);
  const date = words.date(today);
  const front = { title: t("reports.list.title"), size: 13, about: date, facts: [] };
  const sheet = await openSheet(printing, words, front);
  const { doc } = sheet;
  for (const group of GROUPS) await addGroup(sheet, group, listed, today);

  doc.space(16);
  if (listed.length === 0) await doc.paragraph({ text: t("reports.list.empty"), bold: true });
  if (drafts > 0) await doc.paragraph({ text: t("reports.list.drafts", { count: drafts }) });
  await doc.paragraph({ text: t("reports.list.note", { date }), size: 10, colour: COLOURS.muted });
  return doc.finish();
}
