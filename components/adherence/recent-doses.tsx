import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useMemo, useState } from "react";
import { Swatch } from "@/components/charts/swatch";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { useWords } from "@/components/record/use-words";
import { LinkButton } from "@/components/shell/navigation";
import { AsNeededSheet, DoseSheet } from "@/components/today/sheets";
import { useDays } from "@/components/today/use-doses";
import { Card, RowList, Section } from "@/components/ui/card";
import { medicineFigures } from "@/lib/adherence/figures";
import type { LogEntry } from "@/lib/adherence/log";
import { listDosesWithSuspended } from "@/lib/dosing/doses";
import type { Medication } from "@/lib/medications/schema";
import { logIn } from "@/lib/offline/logs";
import { type LocalRecord, regimenIn } from "@/lib/offline/overlay";
import { addDays } from "@/lib/platform/time/days";
import { MINUTE } from "@/lib/platform/time/zone";
import { AsNeededLine } from "./by-medicine";
import { DayAxis, DayLegend, DayStrip, DayTable } from "./day-strip";
import { MARK_LOOKS } from "./marks";
import { LeftOut } from "./summary";
import { useFigureWords } from "./use-figure-words";

const DAYS = 28;
const LISTED = 4;

interface DoseListProps {
  record: LocalRecord;
  medication: Medication;
  log: readonly LogEntry[];
}

/** The last doses, newest first. Each can be opened and corrected. */
function DoseList({ record, medication, log }: DoseListProps): ReactNode {
  const t = useTranslations("adherence");
  const words = useWords();
  const [openId, setOpenId] = useState<string | null>(null);
  const open = log.find(({ id }) => id === openId);
  const day = open && { from: open.date, to: open.date };
  const doses = day ? listDosesWithSuspended(regimenIn(record, medication), day) : [];
  const dose = doses.find(({ id }) => id === openId);
  const close = (): void => setOpenId(null);
  if (log.length === 0) return null;
  return (
    <>
      <RowList aria-label={t("recent.doses")}>
        {log.map(({ id, at, result }) => (
          <li key={id}>
            <button
              type="button"
              onClick={() => setOpenId(id)}
              className="flex min-h-14 w-full items-center gap-3 rounded-2xl px-4 py-2 text-left"
            >
              <Swatch look={MARK_LOOKS[result]} />
              <span className="min-w-0 flex-1">
                <span className="block font-bold">{t(`results.${result}`)}</span>
                <span className="block text-sm text-muted">{words.moment(at)}</span>
              </span>
              <ChevronRight aria-hidden className="text-muted" />
            </button>
          </li>
        ))}
      </RowList>
      {dose && <DoseSheet dose={{ ...dose, medication }} onClose={close} />}
      {open?.result === "asNeeded" && open.answer && (
        <AsNeededSheet medication={medication} former={open.answer} onClose={close} />
      )}
    </>
  );
}

/** For a medicine's page: its heat strip and its last doses. */
export function RecentDoses({ medication }: { medication: Medication }): ReactNode {
  const t = useTranslations("adherence");
  const words = useFigureWords();
  const { today } = useRecord();
  const now = useNow(MINUTE);
  const range = useMemo(() => ({ from: addDays(today, 1 - DAYS), to: today }), [today]);
  const record = useDays(range.from, range.to)?.record;
  const log = record ? logIn(record, medication, range, now) : [];
  const past = log.filter(({ at, answer }) => answer ?? at <= now);
  const figures = medicineFigures(log, range);
  if (!record || !figures || past.length === 0) return null;

  const { total, days, asNeededUse } = figures;
  const title = t("recent.title", { days: DAYS });
  return (
    <Section title={title}>
      <Card className="flex flex-col items-start gap-3 *:[div]:w-full">
        {total.due > 0 && (
          <p>
            <b className="mr-2 text-xl text-brand">{words.percent(total)}</b> {t("takenOf", total)}
          </p>
        )}
        {asNeededUse && <AsNeededLine use={asNeededUse} unit={medication.unit} />}
        <div>
          <DayStrip days={days} />
          <DayAxis days={days} />
        </div>
        <DayLegend days={days} />
        <LeftOut total={total} />
        <DayTable days={days} title={title} />
      </Card>
      <DoseList record={record} medication={medication} log={past.slice(-LISTED).reverse()} />
      <LinkButton href={`/health/adherence?id=${medication.id}`} variant="soft">
        {t("recent.more")}
      </LinkButton>
    </Section>
  );
}
