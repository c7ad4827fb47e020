import { outcomesByDose } from "@/lib/dosing/answers";
import type { DoseEvent } from "@/lib/dosing/schema";
import type { Medication } from "@/lib/medications/schema";
import { standingEntries } from "@/lib/stock/movements";
import type { StockEntry } from "@/lib/stock/schema";
import { type Present, timesByStage } from "./move-time";
import type { CareRequest } from "./schema";

export type Outdated = "stopped" | "restocked" | "timeGone" | "timeTaken" | "answered";

/** What the record says now of the medicine that a request is about. */
export interface Circumstances extends Present {
  medication: Pick<Medication, "status" | "versions"> | undefined;
  /** At least those of the request's dose. */
  events: readonly DoseEvent[];
  stockEntries: readonly StockEntry[];
}

/** Why approving a request would no longer do what was asked. Null while it still would. */
export function whyOutdated(
  { wish, madeAt }: Pick<CareRequest, "wish" | "madeAt">,
  { medication, events, stockEntries, ...present }: Circumstances,
): Outdated | null {
  if (wish.kind === "sideEffect" || wish.kind === "other") return null;
  if (wish.kind === "forgot") {
    return outcomesByDose(events).get(wish.doseId)?.answer ? "answered" : null;
  }
  if (medication?.status !== "active") return "stopped";
  if (wish.kind === "ranOut") {
    const isLater = ({ at }: StockEntry): boolean => Date.parse(at) > Date.parse(madeAt);
    return standingEntries(stockEntries).some(isLater) ? "restocked" : null;
  }

  const stages = timesByStage(medication, present).filter((times) => times.includes(wish.from));
  if (stages.length === 0) return "timeGone";
  return stages.some((times) => times.includes(wish.to)) ? "timeTaken" : null;
}
