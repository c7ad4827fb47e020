import { v7 as newId } from "uuid";
import type { Reversible } from "@/lib/offline/answers";
import { itemWrite } from "@/lib/offline/items";
import type { Write } from "@/lib/offline/writes";
import { changeList, isListed, type ListChange } from "./checklist";
import type { EffectReport, EffectReportChange } from "./schema";

export interface About {
  patientId: string;
  /** What the list of unsent writes calls it. */
  label: string;
}

export type ReportFacts = Pick<EffectReport, "at" | "effects" | "note">;

export interface ShownList {
  medicationId: string;
  names: string[];
  /** False while the names are only those of the catalogue's page. */
  isStored: boolean;
}

function listWrite(about: About, list: ShownList, change: ListChange): Write {
  const { medicationId } = list;
  const names = changeList(list.names, change);
  const body = { mutationId: newId(), ...change, add: list.isStored ? change.add : names };
  return itemWrite("checklists", {
    ...about,
    medicationId,
    itemId: medicationId,
    request: { method: "PATCH", path: `/medications/${medicationId}/checklist`, body },
    shows: { id: medicationId, medicationId, names },
  });
}

/** The first change stores the names that came from the page, too. */
export function editChecklist(about: About, list: ShownList, change: ListChange): Reversible {
  const after = { ...list, names: changeList(list.names, change), isStored: true };
  const added = change.add.filter((name) => !isListed(list.names, name));
  return {
    writes: [listWrite(about, list, change)],
    reverse: () => [listWrite(about, after, { add: change.remove, remove: added })],
  };
}

function reportWrite(about: About, report: EffectReport, change: EffectReportChange): Write {
  const body = { ...change, mutationId: newId() };
  return itemWrite("effectReports", {
    ...about,
    medicationId: report.medicationId ?? undefined,
    itemId: report.id,
    request: { method: "PATCH", path: `/side-effects/${report.id}`, body },
    shows: change.removed ? null : report,
  });
}

export function addReport(about: About, input: Omit<EffectReport, "id" | "version">): Reversible {
  const report = { ...input, id: newId(), version: 1 };
  const { reportedById: _, version: __, ...body } = report;
  const write = itemWrite("effectReports", {
    ...about,
    medicationId: report.medicationId ?? undefined,
    itemId: report.id,
    request: { method: "POST", path: "/side-effects", body },
    shows: report,
  });
  return { writes: [write], reverse: () => [reportWrite(about, report, { removed: true })] };
}

export function correctReport(about: About, report: EffectReport, facts: ReportFacts): Reversible {
  const correct = (baseVersion: number, { at, effects, note }: ReportFacts): Write => {
    const corrected = { ...report, at, effects, note, version: baseVersion + 1 };
    // If it was removed elsewhere this is refused, and sending it all the same brings it back.
    return reportWrite(about, corrected, { baseVersion, at, effects, note, removed: false });
  };
  return {
    writes: [correct(report.version, facts)],
    reverse: () => [correct(report.version + 1, report)],
  };
}

export function removeReport(about: About, report: EffectReport): Reversible {
  return {
    writes: [reportWrite(about, report, { removed: true })],
    reverse: () => [reportWrite(about, report, { removed: false })],
  };
}
