import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useAnswerTo } from "@/components/booking/use-answer-to";
import { ClinicFailure } from "@/components/clinic/failure";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { RowList } from "@/components/ui/card";
import { SelectField } from "@/components/ui/field";
import { Loading } from "@/components/ui/states";
import { fetchRepeats } from "@/lib/diary/client/api";
import type { Repeat, SeriesPlan } from "@/lib/diary/schema";
import { SERIES_LENGTH } from "@/lib/diary/vocabulary";

const GAPS_IN_DAYS = [1, 2, 7, 14, 21, 28, 42, 56, 84, 182];
const COUNTS = Array.from(
  { length: SERIES_LENGTH.max - 1 },
  (_, index) => index + SERIES_LENGTH.min,
);
const USUAL_COUNT = 6;

type First = Omit<SeriesPlan, "everyDays" | "count">;

async function preview(plan: SeriesPlan | null): Promise<Repeat[] | null> {
  return plan && (await fetchRepeats(plan)).items;
}

interface RepeatRowProps {
  repeat: Repeat;
  timeZone: string;
  isChosen: boolean;
  onToggle(): void;
}

/** A clash is left out, until it is ticked: that takes the nearest free time of its day. */
function RepeatRow({ repeat, timeZone, isChosen, onToggle }: RepeatRowProps): ReactNode {
  const t = useTranslations("diary.repeat");
  const words = useZoneWords(timeZone);
  const { start, clash, instead } = repeat;
  const [time, other] = [start, instead].map((at) => at && words.time(Date.parse(at)));
  const outcome = other ? t(isChosen ? "moved" : "tick", { time: other }) : t("leftOut");
  return (
    <li>
      <label className="flex min-h-11 items-center gap-3 px-3 py-1.5">
        <input
          type="checkbox"
          className="size-5 flex-none accent-brand"
          checked={isChosen}
          disabled={clash !== null && !instead}
          onChange={onToggle}
        />
        <span className="min-w-0">
          {words.moment(Date.parse((isChosen && instead) || start))}
          {clash && (
            <span className="block text-sm font-bold text-warn">
              {t(`clash.${clash}`, { time: time! })} {outcome}
            </span>
          )}
        </span>
      </label>
    </li>
  );
}

interface Repeats {
  /** Null for a single visit. Empty while the preview is on its way. */
  starts: string[] | null;
  fields: ReactNode;
  reload(): void;
}

/** The part of a booking that makes it a series, with the preview of its times. */
export function useRepeats(first: First | null, timeZone: string): Repeats {
  const t = useTranslations("diary.repeat");
  const [everyDays, setEveryDays] = useState(0);
  const [count, setCount] = useState(USUAL_COUNT);
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const remote = useAnswerTo(preview, first && everyDays ? { ...first, everyDays, count } : null);
  const repeats = remote.value ?? [];
  // A tick is for the time as it was shown, and does not pass to another that is offered later.
  const keyOf = ({ start, instead }: Repeat): string => `${start} ${instead}`;
  const isChosen = (repeat: Repeat): boolean =>
    (!repeat.clash || repeat.instead !== null) && (ticks[keyOf(repeat)] ?? !repeat.clash);
  const clashes = repeats.filter(({ clash }) => clash).length;

  const fields = first && (
    <>
      <div className="flex gap-3">
        <SelectField
          label={t("label")}
          className="flex-[2]"
          value={everyDays}
          onChange={({ target }) => setEveryDays(Number(target.value))}
        >
          <option value={0}>{t("once")}</option>
          {GAPS_IN_DAYS.map((days) => (
            <option key={days} value={days}>
              {days < 7 ? t("everyDays", { count: days }) : t("everyWeeks", { count: days / 7 })}
            </option>
          ))}
        </SelectField>
        {everyDays > 0 && (
          <SelectField
            label={t("count")}
            className="flex-1"
            value={count}
            onChange={({ target }) => setCount(Number(target.value))}
          >
            {COUNTS.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </SelectField>
        )}
      </div>
      {everyDays > 0 && <ClinicFailure failure={remote.failure} />}
      {everyDays > 0 && !remote.value && !remote.failure && <Loading label={t("checking")} />}
      {repeats.length > 0 && (
        <div className="flex flex-col gap-2">
          <p role="status" className="text-sm text-muted">
            {t("clashes", { count: clashes })}
          </p>
          <RowList aria-label={t("preview")}>
            {repeats.map((repeat) => (
              <RepeatRow
                key={repeat.start}
                {...{ repeat, timeZone }}
                isChosen={isChosen(repeat)}
                onToggle={() => setTicks({ ...ticks, [keyOf(repeat)]: !isChosen(repeat) })}
              />
            ))}
          </RowList>
        </div>
      )}
    </>
  );
  const starts = repeats.filter(isChosen).map(({ start, instead }) => instead ?? start);
  return { starts: everyDays ? starts : null, fields, reload: remote.reload };
}
