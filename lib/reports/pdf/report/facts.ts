import type { AdherenceReport } from "@/lib/adherence/figures";
import type { EffectReport } from "@/lib/effects/schema";
import type { Series } from "@/lib/measurements/plan";
import type { Medication } from "@/lib/medications/schema";
import type { Era } from "../../changes";

/** All that a report says. */
export interface ReportFacts {
  figures: AdherenceReport;
  /** Every medicine of the record, by id, in the order of their names. */
  medicines: Map<string, Medication & { eras: Era[] }>;
  effects: EffectReport[];
  measurements: Series[];
}
