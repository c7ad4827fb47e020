import type { Patient } from "@/lib/patients/schema";
import type { Locale } from "@/lib/platform/i18n/locales";
import { Document } from "@/lib/platform/pdf/document";
import { beside, COLOURS, type Strip } from "@/lib/platform/pdf/style";
import { isolate } from "@/lib/platform/pdf/text/bidi";
import type { Paper } from "@/lib/platform/pdf/vocabulary";
import type { Words } from "./words";

/** For whom, how and when a PDF is made. */
export interface Printing {
  patient: Pick<Patient, "name" | "birthDate" | "zones" | "suspensions">;
  locale: Locale;
  paper: Paper;
  now: number;
}

export interface Sheet {
  doc: Document;
  words: Words;
}

interface Front {
  title: string;
  /** Of the body text. */
  size: number;
  /** For the foot of each page: the days that it is about. */
  about: string;
  /** Between the date of birth and the moment of making. */
  facts: [label: string, value: string][];
}

async function addMasthead(doc: Document, title: string, name: string): Promise<void> {
  const kind = await doc.type.label({ text: title, size: 13, bold: true, colour: COLOURS.brand });
  const maker = await doc.type.label({ text: "Careloop", size: 10, colour: COLOURS.muted });
  doc.add({
    height: kind.height + 14,
    draw(x, y) {
      kind.draw(x, y);
      maker.draw(x + doc.width - maker.width, y + 3);
      doc.rule(x, y + kind.height + 4, doc.width, COLOURS.brand, 2);
    },
  });
  await doc.paragraph({ text: name, size: name.length > 60 ? 16 : 24, bold: true });
}

async function addFacts(doc: Document, facts: Front["facts"], size: number): Promise<void> {
  const room = doc.width - 14 * (facts.length - 1);
  const lengths = facts.map((fact) => Math.min(40, Math.max(...fact.map(({ length }) => length))));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const cells: [Strip, number][] = [];
  for (const [index, [label, value]] of facts.entries()) {
    const width = (room * (lengths[index] ?? 0)) / total;
    const above = { text: label, size: size * 0.85, colour: COLOURS.muted };
    cells.push([await doc.type.block([above, { text: value }], width), width + 14]);
  }
  doc.space(4);
  doc.add(beside(cells));
}

/** A document that begins by saying what it is and whose. */
export async function openSheet(printing: Printing, words: Words, front: Front): Promise<Sheet> {
  const { patient, locale, paper, now } = printing;
  const { title, size, about, facts } = front;
  const { t } = words;
  const doc = new Document({
    ...{ title, size, paper, language: locale, madeAt: now },
    footer: `${isolate(patient.name)} · ${title} · ${about}`,
    pageNumber: (page, pages) => t("reports.pdf.page", { page, pages }),
    missingNote: t("reports.pdf.missing"),
  });
  await addMasthead(doc, title, patient.name);
  const born = patient.birthDate ? words.date(patient.birthDate) : t("reports.pdf.notGiven");
  const made = words.moment(now);
  await addFacts(
    doc,
    [[t("reports.pdf.born"), born], ...facts, [t("reports.pdf.made"), made]],
    size,
  );
  return { doc, words };
}
