import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { Values } from "@/components/accounts/form/form";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { TextField } from "@/components/ui/field";
import type { Site } from "@/lib/clinic/schema";
import { addDays, dayNumber } from "@/lib/platform/time/days";
import { useClinic } from "../context";
import { NameField, PAIR_CLASS, tickedIn, Ticks } from "../fields";
import { FormSheet } from "../form-sheet";
import { AddButton, inUse, Removable } from "../lists";
import { refuse } from "../setup-form";
import { useSiteEdit } from "./use-site-edit";

const MAX_DAYS = 92;

interface Closure {
  name: string;
  from: string;
  to: string;
}

/** Days in a row with one name are one holiday. */
function closuresOf(holidays: Site["holidays"]): Closure[] {
  const closures: Closure[] = [];
  for (const { date, name } of holidays) {
    const last = closures.at(-1);
    if (last?.name === name && addDays(last.to, 1) === date) last.to = date;
    else closures.push({ name, from: date, to: date });
  }
  return closures;
}

function outside({ holidays }: Site, { from, to }: Omit<Closure, "name">): Site["holidays"] {
  return holidays.filter(({ date }) => date < from || date > to);
}

function HolidaySheet({ site, onClose }: { site: Site; onClose: () => void }): ReactNode {
  const t = useTranslations("setup");
  const sites = inUse(useClinic().directory.sites);
  const { today } = useZoneWords(site.timeZone);
  const edit = useSiteEdit();

  function submit(values: Values): Promise<void> {
    const [from, to] = [values("from"), values("to") || values("from")];
    const length = dayNumber(to) - dayNumber(from) + 1;
    const ids = sites.length > 1 ? tickedIn(values("sites")) : [site.id];
    if (length < 1) refuse(t("hours.backwards"));
    if (length > MAX_DAYS) refuse(t("sites.holidayTooLong", { count: MAX_DAYS }));
    if (ids.length === 0) refuse(t("sites.noSite"));
    const name = values("name");
    const days = Array.from({ length }, (_, index) => ({ name, date: addDays(from, index) }));
    return edit(ids, "holidays", (each) => [...outside(each, { from, to }), ...days]);
  }

  const date = { type: "date", min: today, max: "2200-12-31" };
  return (
    <FormSheet title={t("sites.addHoliday")} onClose={onClose} onSubmit={submit}>
      <NameField required={false} label={t("sites.holidayName")} />
      <div className={PAIR_CLASS}>
        <TextField name="from" required label={t("hours.firstDay")} {...date} />
        <TextField name="to" label={t("hours.lastDay")} hint={t("hours.lastDayHint")} {...date} />
      </div>
      {sites.length > 1 && (
        <Ticks
          legend={t("sites.closedAt")}
          name="sites"
          options={sites.map(({ id, name }) => ({ value: id, label: name }))}
          ticked={[site.id]}
        />
      )}
    </FormSheet>
  );
}

export function Holidays({ site }: { site: Site }): ReactNode {
  const t = useTranslations("setup.sites");
  const { today, date } = useZoneWords(site.timeZone);
  const [isAdding, setIsAdding] = useState(false);
  const edit = useSiteEdit();
  const coming = closuresOf(site.holidays.filter((holiday) => holiday.date >= today));
  return (
    <>
      {coming.length === 0 ? (
        <p className="text-sm text-muted">{t("noHolidays")}</p>
      ) : (
        <ul>
          {coming.map((closure) => (
            <Removable
              key={closure.from}
              text={[...new Set([closure.from, closure.to])]
                .map((day) => date(day, "full"))
                .join(" – ")}
              hint={closure.name}
              onRemove={() => edit([site.id], "holidays", (each) => outside(each, closure))}
            />
          ))}
        </ul>
      )}
      <AddButton label={t("addHoliday")} onClick={() => setIsAdding(true)} />
      {isAdding && <HolidaySheet site={site} onClose={() => setIsAdding(false)} />}
    </>
  );
}
