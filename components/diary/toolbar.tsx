import { ChevronLeft, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ComponentProps, type ReactNode, useId, useState } from "react";
import type { Subject } from "@/lib/diary/columns";
import { addDays } from "@/lib/platform/time/days";
import { useDesk } from "./desk-context";
import { isDiaryDate, type View } from "./use-view";

const BOX_CLASS = "min-h-11 rounded-xl border border-control bg-surface text-sm";
const STEP_CLASS = "flex min-w-11 items-center justify-center rounded-xl font-bold hover:bg-soft";

interface SegmentsProps<Value> {
  label: string;
  options: [Value, string][];
  value: Value;
  onChange(value: Value): void;
}

function Segments<Value extends string>(props: SegmentsProps<Value>): ReactNode {
  const { label, options, value, onChange } = props;
  const name = useId();
  return (
    <div
      role="radiogroup"
      aria-label={label}
      className={`${BOX_CLASS} flex p-0.5 max-sm:flex-[1_1_9rem]`}
    >
      {options.map(([option, text]) => (
        <label
          key={option}
          className="relative flex flex-auto items-center justify-center rounded-[10px] px-3 has-checked:bg-brand has-checked:font-bold has-checked:text-on-brand"
        >
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
            className="absolute inset-0 size-full cursor-pointer appearance-none rounded-[10px]"
          />
          {text}
        </label>
      ))}
    </div>
  );
}

function Select(props: ComponentProps<"select">): ReactNode {
  return (
    <select
      className={`${BOX_CLASS} min-w-0 flex-1 basis-36 truncate px-2 sm:max-w-56`}
      {...props}
    />
  );
}

interface SiteSelectProps {
  /** Left out: the whole clinic. */
  siteId?: string;
  onChange(siteId: string | undefined): void;
}

/** A clinic with one site has nothing to choose. */
export function SiteSelect({ siteId, onChange }: SiteSelectProps): ReactNode {
  const t = useTranslations("diary.bar");
  const sites = useDesk().directory.sites.filter(({ isArchived }) => !isArchived);
  if (sites.length < 2) return null;
  return (
    <Select
      aria-label={t("site")}
      value={siteId ?? ""}
      onChange={({ target }) => onChange(target.value || undefined)}
    >
      {sites.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
      <option value="">{t("allSites")}</option>
    </Select>
  );
}

interface ToolbarProps {
  view: View;
  date: string;
  subjects: Subject[];
  /** The one that is shown, where not all are. */
  shown?: Subject;
  onChange(change: Partial<View>): void;
}

export function Toolbar({ view, date, subjects, shown, onChange }: ToolbarProps): ReactNode {
  const t = useTranslations("diary.bar");
  const { directory, nameOf } = useDesk();
  const { range, by, siteId } = view;
  const step = (sign: number) => () =>
    onChange({ date: addDays(date, sign * (range === "week" ? 7 : 1)) });

  return (
    <div className="flex flex-wrap gap-2">
      <div className={`${BOX_CLASS} flex text-brand`}>
        <button
          type="button"
          aria-label={t(`before.${range}`)}
          className={STEP_CLASS}
          onClick={step(-1)}
        >
          <ChevronLeft aria-hidden size={20} />
        </button>
        <button
          type="button"
          className={`${STEP_CLASS} px-2`}
          onClick={() => onChange({ date: undefined })}
        >
          {t("today")}
        </button>
        <button
          type="button"
          aria-label={t(`after.${range}`)}
          className={STEP_CLASS}
          onClick={step(1)}
        >
          <ChevronRight aria-hidden size={20} />
        </button>
      </div>
      <DateInput date={date} onChange={(typed) => onChange({ date: typed })} />
      <Segments
        label={t("range")}
        options={[
          ["day", t("day")],
          ["week", t("week")],
        ]}
        value={range}
        onChange={(chosen) => onChange({ range: chosen })}
      />
      {directory.rooms.length > 0 && (
        <Segments
          label={t("by")}
          options={[
            ["practitioner", t("practitioners")],
            ["room", t("rooms")],
          ]}
          value={by}
          onChange={(chosen) => onChange({ by: chosen, only: undefined })}
        />
      )}
      <SiteSelect siteId={siteId} onChange={(id) => onChange({ siteId: id, only: undefined })} />
      {(subjects.length > 1 || shown) && (
        <Select
          aria-label={t("show")}
          value={shown?.id ?? ""}
          onChange={({ target }) => onChange({ only: target.value || undefined })}
        >
          {range === "day" && <option value="">{t(`all.${by}`)}</option>}
          {subjects.map(
            ({ id }) =>
              id && (
                <option key={id} value={id}>
                  {nameOf(id)}
                </option>
              ),
          )}
        </Select>
      )}
    </div>
  );
}

/** A year that is half typed is no date to go to, and must not be overwritten either. */
function DateInput({ date, onChange }: { date: string; onChange(date: string): void }): ReactNode {
  const t = useTranslations("diary.bar");
  const [draft, setDraft] = useState<string | null>(null);
  return (
    <input
      type="date"
      aria-label={t("date")}
      value={draft ?? date}
      onChange={({ target: { value } }) => {
        setDraft(isDiaryDate(value) ? null : value);
        if (isDiaryDate(value)) onChange(value);
      }}
      onBlur={() => setDraft(null)}
      className={`${BOX_CLASS} min-w-0 px-2 max-sm:flex-[1_1_9rem]`}
    />
  );
}
