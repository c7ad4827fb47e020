import { CircleCheck, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { useWords } from "@/components/record/use-words";
import { RecordBanner } from "@/components/shell/record-banner";
import { type Answer, useAnswer } from "@/components/today/use-answer";
import { useNearDoses } from "@/components/today/use-doses";
import { Button, IconButton } from "@/components/ui/button";
import { Modal } from "@/components/ui/sheet";
import { EmptyState } from "@/components/ui/states";
import { type Toast, useToast } from "@/components/ui/toast";
import { dosesToAsk } from "@/lib/offline/ringing";
import { AlarmStep } from "./alarm-step";

/** The alarm closes under the finger. A double tap must not press what it had covered. */
function dropSecondTap(): void {
  const drop = (event: MouseEvent): void => {
    if (event.detail < 2) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("click", drop, { capture: true, once: true });
}

interface AlarmProps {
  /** The ring to sound, or null for none. */
  ringAt: number | null;
  /** Opened from a notification or a shortcut, so it says so when nothing is due. */
  isAskedFor: boolean;
  onClose: () => void;
}

/** The alarm: the open doses one at a time, oldest first. */
export function Alarm({ ringAt, isAskedFor, onClose }: AlarmProps): ReactNode {
  const t = useTranslations();
  const words = useWords();
  const toast = useToast();
  const { simpleMode } = useRecord().patient;
  const [openedAt] = useState(Date.now);
  const [answered, setAnswered] = useState<{ count: number; report: Toast }[]>([]);
  const doses = dosesToAsk(useNearDoses(), useNow(), isAskedFor ? openedAt : 0);
  const [dose, ...rest] = doses;
  const last = answered.at(-1);
  const done = answered.reduce((sum, { count }) => sum + count, 0);
  const answer: Answer = useAnswer((report, count) =>
    setAnswered((list) => [...list, { count, report }]),
  );

  // The toast lies under the alarm, so the last answer is handed over to it on the way out.
  function close(): void {
    if (last) toast(last.report);
    onClose();
  }

  const finish = useEffectEvent(close);
  const isFinished = !dose && (last !== undefined || !isAskedFor);
  useEffect(() => {
    if (isFinished) finish();
  }, [isFinished]);
  useEffect(() => dropSecondTap, []);

  function undo(): void {
    last?.report.undo?.();
    setAnswered(answered.slice(0, -1));
  }

  return (
    <Modal
      aria-labelledby="alarm"
      onClose={(event) => event.target === event.currentTarget && close()}
      className="h-dvh max-h-none w-full max-w-none flex-col bg-page text-ink open:flex"
    >
      <RecordBanner canLeave={false} />
      <div className="mx-auto flex w-full max-w-md shrink-0 grow flex-col gap-3 px-4 pt-2 pb-5 sm:min-h-[min(100%-3rem,50rem)] sm:grow-0">
        <div className="flex min-h-12 items-center gap-1">
          <span className="w-12" />
          <p className="flex-1 text-center text-[min(1.1875rem,6vw)] text-muted">
            {dose &&
              t("alarm.due", {
                time: words.time(dose.dueAt),
                place: done + 1,
                count: done + doses.length,
              })}
          </p>
          <span className="w-12">
            {!simpleMode && <IconButton icon={X} label={t("common.close")} onClick={close} />}
          </span>
        </div>
        <h2
          id="alarm"
          tabIndex={-1}
          ref={(heading) => heading?.setAttribute("autofocus", "")}
          className={dose ? "text-center text-3xl font-bold" : "sr-only"}
        >
          {t(dose ? "alarm.title" : "alarm.name")}
        </h2>
        {dose && last && (
          <div
            role="status"
            className="flex items-center justify-between gap-2 rounded-2xl bg-soft pl-4 text-sm"
          >
            <p className="min-w-0 py-2">{last.report.text}</p>
            {!simpleMode && (
              <Button variant="quiet" size="small" onClick={undo}>
                {t("common.undo")}
              </Button>
            )}
          </div>
        )}
        {dose && (
          <AlarmStep
            dose={dose}
            others={rest.filter((other) => other.dueAt === dose.dueAt)}
            ringAt={ringAt}
            onAnswer={answer}
            onClose={close}
          />
        )}
        {!dose && !isFinished && (
          <EmptyState icon={CircleCheck} title={t("alarm.nothing")} text={t("alarm.nothingText")}>
            <Button onClick={close}>{t("alarm.toToday")}</Button>
          </EmptyState>
        )}
      </div>
    </Modal>
  );
}
