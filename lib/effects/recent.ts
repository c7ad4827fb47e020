import type { Dose } from "@/lib/dosing/doses";
import { DAY, HOUR } from "@/lib/platform/time/zone";
import type { EffectReport } from "./schema";
import { worstOf } from "./vocabulary";

/** A side effect is felt before the dose that is skipped for it. */
const BEFORE_A_SKIP = 12 * HOUR;

/** For a day, a severe report keeps the pointer to help in view. */
export function isFreshAndSevere({ at, effects }: EffectReport, now: number): boolean {
  return now - Date.parse(at) < DAY && worstOf(effects) === "severe";
}

/** Whether nothing that was told since, or shortly before, says why a dose was skipped. */
export function isUnreported(
  { medicationId, answer }: Pick<Dose, "medicationId" | "answer">,
  told: readonly Pick<EffectReport, "medicationId" | "at">[],
): boolean {
  if (answer?.action !== "skipped") return false;
  const since = Date.parse(answer.at) - BEFORE_A_SKIP;
  return !told.some(
    (one) => (one.medicationId ?? medicationId) === medicationId && Date.parse(one.at) >= since,
  );
}
