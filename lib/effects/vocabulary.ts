/** From the least to the worst. */
export const SEVERITIES = ["mild", "moderate", "severe"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const MAX_EFFECT_NAME_LENGTH = 120;
export const MAX_EFFECT_NOTE_LENGTH = 1000;
export const MAX_EFFECTS_IN_REPORT = 20;
export const MAX_CHECKLIST_LENGTH = 100;

export function worstOf(effects: readonly { severity: Severity }[]): Severity {
  const isReported = (level: Severity): boolean => effects.some((one) => one.severity === level);
  return SEVERITIES.findLast(isReported) ?? "mild";
}

/** "Náusea" and "nausea " are one side effect. */
export function effectKey(name: string): string {
  const plain = name.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
  return plain.toLowerCase().replace(/\s+/g, " ").trim();
}
