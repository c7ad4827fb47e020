import { useLocale } from "next-intl";
import { useRecord } from "@/components/record/context";
import { navigate, useQuery } from "@/components/shell/navigation";
import { periodAround, weekStartOf } from "@/lib/adherence/periods";
import type { DateRange } from "@/lib/dosing/regimen";
import { isDate } from "@/lib/medications/form/typed";
import type { Medication } from "@/lib/medications/schema";

export const VIEW_UNITS = ["week", "month", "year"] as const;
export type ViewUnit = (typeof VIEW_UNITS)[number];

export interface View {
  unit: ViewUnit;
  range: DateRange;
  /** Undefined for all of them. */
  medication: Medication | undefined;
  show(change: { by?: ViewUnit; on?: string; id?: string }): void;
}

/** What the screen shows stands in its address, so that a reload or Back keeps it. */
export function useView(): View {
  const { today, medications } = useRecord();
  const [by, on, id] = [useQuery("by"), useQuery("on"), useQuery("id")];
  const unit = VIEW_UNITS.find((each) => each === by) ?? "month";
  const date = on && isDate(on) && on < today ? on : today;
  const weekStart = weekStartOf(useLocale());

  function show(change: Record<string, string>): void {
    const query = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(change)) query.set(name, value);
    navigate(`${location.pathname}?${query}`, { replace: true });
  }

  const range = periodAround(date, unit, weekStart);
  return { unit, range, medication: medications.get(id ?? ""), show };
}
