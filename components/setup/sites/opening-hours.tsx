import { Pencil } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { Values } from "@/components/accounts/form/form";
import { type Hours, onWeekdays } from "@/lib/clinic/roster-edits";
import type { Site } from "@/lib/clinic/schema";
import { WEEKDAYS, type Weekday } from "@/lib/dosing/vocabulary";
import { tickedIn } from "../fields";
import { FormSheet } from "../form-sheet";
import { HoursRows, spanText, useHoursCheck } from "../hours-rows";
import { AddButton } from "../lists";
import { refuse } from "../setup-form";
import { useWeekdayName, WeekdayTicks } from "../weekdays";
import { useSiteEdit } from "./use-site-edit";

interface Run {
  weekdays: Weekday[];
  hours: Hours[];
}

const USUAL = { from: "08:00", to: "18:00" };

/** Days in a row with the same hours, as on a sign at the door. */
function runsOf(site: Site): Run[] {
  const runs: Run[] = [];
  for (const weekday of WEEKDAYS) {
    const hours = site.hours.filter((row) => row.weekday === weekday);
    const last = runs.at(-1);
    if (last?.hours.map(spanText).join() === hours.map(spanText).join())
      last.weekdays.push(weekday);
    else runs.push({ weekdays: [weekday], hours });
  }
  return runs;
}

function HoursSheet({
  site,
  run,
  onClose,
}: {
  site: Site;
  run: Run;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations("setup");
  const [rows, setRows] = useState(run.hours);
  const check = useHoursCheck();
  const edit = useSiteEdit();

  function submit(values: Values): Promise<void> {
    const weekdays = tickedIn<Weekday>(values("weekdays"));
    if (weekdays.length === 0) refuse(t("hours.noDay"));
    check(rows);
    return edit([site.id], "hours", ({ hours }) => {
      const changed = onWeekdays(hours, weekdays, rows);
      // No hours at all would mean the opposite: open whenever someone works.
      return changed.length > 0 ? changed : refuse(t("sites.neverOpen"));
    });
  }

  const clear = {
    label: t("sites.clearHours"),
    run: () => edit([site.id], "hours", () => []).then(onClose),
  };
  return (
    <FormSheet
      title={site.name}
      onClose={onClose}
      onSubmit={submit}
      other={site.hours.length > 0 ? clear : undefined}
    >
      <WeekdayTicks ticked={run.weekdays} />
      <HoursRows
        legend={t("sites.hours")}
        addLabel={t("hours.add")}
        noneText={t("sites.closed")}
        first={USUAL}
        rows={rows}
        onChange={setRows}
      />
    </FormSheet>
  );
}

export function OpeningHours({ site }: { site: Site }): ReactNode {
  const t = useTranslations("setup.sites");
  const nameOf = useWeekdayName("weekdayShort");
  const [run, setRun] = useState<Run | null>(null);
  const daysOf = ({ weekdays }: Run): string =>
    [...new Set([weekdays[0]!, weekdays.at(-1)!])].map(nameOf).join("–");
  return (
    <>
      {site.hours.length === 0 ? (
        <>
          <p className="text-sm text-muted">{t("noHours")}</p>
          <AddButton
            label={t("setHours")}
            onClick={() => setRun({ weekdays: WEEKDAYS.slice(0, 5), hours: [USUAL] })}
          />
        </>
      ) : (
        <div className="-mx-2">
          {runsOf(site).map((each) => (
            <button
              key={each.weekdays[0]}
              type="button"
              onClick={() => setRun(each)}
              className="flex min-h-11 w-full items-center gap-3 rounded-xl px-2 text-left hover:bg-soft"
            >
              <span className="w-20 flex-none">{daysOf(each)}</span>
              <span className="flex-1">{each.hours.map(spanText).join(", ") || t("closed")}</span>
              <Pencil aria-hidden size="1em" className="text-brand" />
            </button>
          ))}
        </div>
      )}
      {run && <HoursSheet {...{ site, run }} onClose={() => setRun(null)} />}
    </>
  );
}
