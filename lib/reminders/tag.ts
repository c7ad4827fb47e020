/** Shared by every ring of the doses due at one moment, so that each replaces the one before. */
export function doseTag(patientId: string, dueAt: number): string {
  return `dose-${patientId}-${dueAt}`;
}
