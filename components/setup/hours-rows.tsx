import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { type Hours, hoursFault } from "@/lib/clinic/roster-edits";
import { AddButton } from "./lists";
import { refuse } from "./setup-form";

interface HoursRowsProps<T extends Hours> {
  legend: string;
  addLabel: string;
  /** What no rows mean. */
  noneText?: string;
  rows: T[];
  /** The first row. Later ones go on from the one before. */
  first: T;
  onChange: (rows: T[]) => void;
  more?: (row: T, change: (row: T) => void) => ReactNode;
}

export function spanText({ from, to }: Hours): string {
  return `${from}–${to}`;
}

function following<T extends Hours>(last: T): T {
  const hour = (more: number): string =>
    `${String(Math.min((parseInt(last.to) || 0) + more, 24)).padStart(2, "0")}:00`;
  return { ...last, from: hour(1) === "24:00" ? "" : hour(1), to: hour(3) };
}

/** Stops a form whose hours run backwards or into each other. */
export function useHoursCheck(): (rows: Hours[]) => void {
  const t = useTranslations("setup.hours");
  return (rows) => {
    const fault = hoursFault(rows);
    if (fault) refuse(t(fault));
  };
}

export function HoursRows<T extends Hours>(props: HoursRowsProps<T>): ReactNode {
  const { legend, addLabel, noneText, rows, first, onChange, more } = props;
  const t = useTranslations("setup.hours");
  const last = rows.at(-1);
  return (
    <fieldset className="flex min-w-0 flex-col gap-3">
      <legend className="mb-1 text-lg font-bold">{legend}</legend>
      {!last && noneText && <p className="text-muted">{noneText}</p>}
      {rows.map((row, index) => {
        const change = (changed: T): void => onChange(rows.with(index, changed));
        return (
          <div key={index} className="flex items-end gap-1">
            <div className="flex min-w-0 flex-1 flex-wrap gap-2 text-sm *:flex-[1_1_7.5rem]">
              <TextField
                type="time"
                required
                label={t("from")}
                value={row.from}
                onChange={({ target }) => change({ ...row, from: target.value })}
              />
              <TextField
                type="time"
                required
                label={t("to")}
                // A time field has no 24:00, and an end at midnight can mean nothing else.
                value={row.to.replace("24:00", "00:00")}
                onChange={({ target }) =>
                  change({ ...row, to: target.value.replace("00:00", "24:00") })
                }
              />
              {more?.(row, change)}
            </div>
            <IconButton
              icon={X}
              label={t("remove", { hours: spanText(row) })}
              onClick={() => onChange(rows.toSpliced(index, 1))}
            />
          </div>
        );
      })}
      <AddButton
        label={addLabel}
        onClick={() => onChange([...rows, last ? following(last) : first])}
      />
    </fieldset>
  );
}
