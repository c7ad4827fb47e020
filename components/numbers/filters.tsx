import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { FieldError, SelectField, TextField } from "@/components/ui/field";
import type { Site } from "@/lib/clinic/schema";
import { MAX_RANGE_DAYS } from "@/lib/numbers/vocabulary";
import { addDays, dayNumber } from "@/lib/platform/time/days";

const PRESET_DAYS = [7, 30, 90, 365];

export interface Filter {
  from: string;
  to: string;
  /** Empty for all. */
  siteId: string;
}

export function lastDays(today: string, days: number): Pick<Filter, "from" | "to"> {
  return { from: addDays(today, 1 - days), to: today };
}

export function faultOf({ from, to }: Filter): "missing" | "backwards" | "tooLong" | null {
  if (from.length !== 10 || to.length !== 10) return "missing";
  if (to < from) return "backwards";
  return dayNumber(to) - dayNumber(from) < MAX_RANGE_DAYS ? null : "tooLong";
}

interface FiltersProps {
  filter: Filter;
  sites: Site[];
  today: string;
  onChange(filter: Filter): void;
}

export function Filters({ filter, sites, today, onChange }: FiltersProps): ReactNode {
  const t = useTranslations("numbers.filter");
  const fault = faultOf(filter);
  return (
    <div className="flex flex-col gap-2">
      <div className="flex flex-wrap items-end gap-3">
        {(["from", "to"] as const).map((end) => (
          <TextField
            key={end}
            type="date"
            className="max-sm:flex-auto"
            label={t(end)}
            value={filter[end]}
            onChange={({ target }) => onChange({ ...filter, [end]: target.value })}
          />
        ))}
        {sites.length > 0 && (
          <SelectField
            label={t("site")}
            className="max-sm:flex-auto"
            value={filter.siteId}
            onChange={({ target }) => onChange({ ...filter, siteId: target.value })}
          >
            <option value="">{t("allSites")}</option>
            {sites.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </SelectField>
        )}
        <div role="group" aria-label={t("presets")} className="flex flex-wrap gap-1.5 pb-1">
          {PRESET_DAYS.map((days) => {
            const range = lastDays(today, days);
            const isChosen = range.from === filter.from && range.to === filter.to;
            return (
              <Button
                key={days}
                size="small"
                variant={isChosen ? "primary" : "soft"}
                aria-pressed={isChosen}
                onClick={() => onChange({ ...filter, ...range })}
              >
                {t("last", { days })}
              </Button>
            );
          })}
        </div>
      </div>
      {fault && <FieldError>{t(fault, { days: MAX_RANGE_DAYS })}</FieldError>}
    </div>
  );
}
