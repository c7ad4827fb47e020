import { hasEnded } from "@/lib/medications/change";
import messages from "@/messages/en/importing.json";
import type { MedicationRecord, Skipped } from "./reading";

// What the command prints: for programs as JSON, for people as lines.

export function recordAsJson(record: MedicationRecord): object {
  const { kind, where, name, unit, form, instructions, purpose, notes } = record;
  const { schedule, reviewReasons, status, orderedOn, words, timesProposed } = record.order;
  const review = { schedule, needsReview: reviewReasons.length > 0, reviewReasons, timesProposed };
  const source = { status, orderedOn, words, where };
  return { kind, name, unit, form, instructions, purpose, notes, ...review, ...source };
}

export function skippedAsJson({ where, reason, code }: Skipped): object {
  return { where, reason, code };
}

function recordAsLines({ name, order }: MedicationRecord): string[] {
  if (hasEnded(order)) return [`History  ${name} (${order.status})`];
  const reasons = order.reviewReasons.map((reason) => `         - ${messages.reasons[reason]}`);
  return [`${reasons.length > 0 ? "Check" : "Draft"}    ${name}`, ...reasons];
}

export function asLines(records: MedicationRecord[], skipped: Skipped[]): string[] {
  const left = skipped.map(({ where, reason }) => `Skipped  ${where}: ${reason}`);
  return [...records.flatMap(recordAsLines), ...left];
}
