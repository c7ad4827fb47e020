import { Check, CircleCheck, Clock } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { useLocalTime } from "@/components/travel/use-device-zone";
import { Button } from "@/components/ui/button";
import { statusOf } from "@/lib/dosing/doses";
import { medicineTitle } from "@/lib/medications/words";
import type { Block } from "@/lib/offline/days";
import { MINUTE } from "@/lib/platform/time/zone";
import { MedicineButton, useDoseDetail } from "./dose-row";
import { DoseSheet, LaterSheet } from "./sheets";
import { overallStatus, StatusBadge } from "./status-badge";
import { useAnswer } from "./use-answer";
import { useSteadyTap } from "./use-steady-tap";

const NAMES_SHOWN = 3;

/** The doses that are open now, with the way to answer them. */
export function DueCard({ block, now }: { block: Block; now: number }): ReactNode {
  const t = useTranslations("today");
  const words = useWords();
  const detail = useDoseDetail();
  const answer = useAnswer();
  const steady = useSteadyTap();
  const localTime = useLocalTime()(block.dueAt);
  const [open, setOpen] = useState<string | null>(null);
  const { doses } = block;
  const openDose = doses.find((dose) => dose.id === open);
  const status = overallStatus(doses.map((dose) => statusOf(dose, now))) ?? "due";
  const ringsAgainAt = Math.min(...doses.map((dose) => dose.snoozedUntil ?? Infinity));

  return (
    <section
      aria-labelledby="due"
      className="flex flex-col gap-2 rounded-2xl border-2 border-brand bg-surface p-4"
    >
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 id="due" className="text-lg font-bold">
          {t("dueAt", { time: words.time(block.dueAt) })}
        </h2>
        <StatusBadge status={status} />
      </div>
      {localTime && <p className="text-sm text-muted">{localTime}</p>}
      {status === "snoozed" && (
        <p className="text-sm text-muted">{t("ringsAgain", { time: words.time(ringsAgainAt) })}</p>
      )}
      <ul>
        {doses.map((dose) => (
          <li key={dose.id}>
            <MedicineButton
              medication={dose.medication}
              detail={detail(dose)}
              onClick={() => setOpen(dose.id)}
            />
          </li>
        ))}
      </ul>
      <div className="flex flex-wrap gap-3">
        <Button
          icon={Check}
          className="flex-[3_1_auto]"
          onClick={steady(() => answer(doses, { action: "taken" }))}
        >
          {t("tookAll", { count: doses.length })}
        </Button>
        <Button variant="secondary" className="flex-auto" onClick={() => setOpen("later")}>
          {t("later")}
        </Button>
      </div>
      {openDose && <DoseSheet dose={openDose} onClose={() => setOpen(null)} />}
      {open === "later" && (
        <LaterSheet doses={doses} onAnswer={answer} onClose={() => setOpen(null)} />
      )}
    </section>
  );
}

/** With nothing to do now: when the next dose is. */
export function NextCard({ block, now }: { block: Block | undefined; now: number }): ReactNode {
  const t = useTranslations("today.next");
  const words = useWords();
  const { today } = useRecord();
  const isToday = block?.doses.some((dose) => dose.date <= today);
  const inLocalTime = useLocalTime();
  const localTime = block && inLocalTime(block.dueAt);
  const Icon = isToday ? Clock : CircleCheck;
  const names = block?.doses.map((dose) => medicineTitle(dose.medication)) ?? [];
  const more = names.length - NAMES_SHOWN;

  function headline({ dueAt }: Block): string {
    if (!isToday) return t("another", { moment: words.moment(dueAt) });
    const wait = words.duration(Math.ceil((dueAt - now) / MINUTE) * MINUTE);
    return t("today", { time: words.time(dueAt), wait });
  }

  return (
    <div className="flex gap-3 rounded-2xl bg-soft p-4">
      <Icon aria-hidden size={28} className="text-brand" />
      <div className="min-w-0">
        <h2 className="text-lg font-bold">{t(isToday ? "nothingNow" : "nothingMore")}</h2>
        {block && <p>{headline(block)}</p>}
        {localTime && <p>{localTime}</p>}
        {block && (
          <p className="text-sm text-muted">
            {names.slice(0, NAMES_SHOWN).join(", ")} {more > 0 && t("more", { count: more })}
          </p>
        )}
      </div>
    </div>
  );
}
