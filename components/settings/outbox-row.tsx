import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord, useSync } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { useScheduleWords } from "@/components/schedule/use-schedule-words";
import { Button } from "@/components/ui/button";
import type { Schedule } from "@/lib/dosing/schema";
import { medicineTitle } from "@/lib/medications/words";
import { discardRefused, retryRefused } from "@/lib/offline/refusals";
import {
  type DoseEventBody,
  type ItemWrite,
  medicationIdOf,
  type OutboxEntry,
  type Write,
} from "@/lib/offline/writes";

const KNOWN_CAUSES = ["stale", "notFound", "erased", "snoozeLimit", "tooManyMedications"] as const;

type Label = DoseEventBody["action"] | Exclude<Write["kind"], "doseEvent" | "item"> | "archived";

function labelOf(write: Exclude<Write, ItemWrite>): Label {
  if (write.kind === "doseEvent") return write.body.action;
  const isStop = write.kind === "changeMedication" && write.body.status === "archived";
  return isStop ? "archived" : write.kind;
}

/** One write that the server does not have, and for a refused one, why and what to do. */
export function OutboxRow({ entry }: { entry: OutboxEntry }): ReactNode {
  const t = useTranslations("shell.sync");
  const words = useWords();
  const { account, medications } = useRecord();
  const { brief } = useScheduleWords();
  const { syncNow } = useSync();
  const { write, refusal, madeAt } = entry;
  const medication = medications.get(medicationIdOf(write) ?? "");
  const added = write.kind === "addMedication" ? write.body.name : t("someMedicine");
  const name = medication ? medicineTitle(medication) : added;
  const change = write.kind === "changeMedication" ? write.body : null;
  const label = write.kind === "item" ? write.label : t(`write.${labelOf(write)}`, { name });
  const said = (schedule: Schedule | null | undefined): string | null =>
    schedule && medication ? brief(schedule, medication.unit) : null;
  const [mine, current] = [said(change?.schedule), said(medication?.schedule)];
  const cause = KNOWN_CAUSES.find((code) => code === refusal?.code);

  return (
    <li className="flex flex-col gap-1 px-4 py-3">
      <p className="font-bold">{label}</p>
      <p className="text-sm text-muted">{words.moment(madeAt)}</p>
      {mine && <p className="text-sm">{t("mine", { schedule: mine })}</p>}
      {refusal && (
        <>
          {mine && current && <p className="text-sm">{t("current", { schedule: current })}</p>}
          <p className="text-sm text-bad">
            {cause ? t(`cause.${cause}`) : t("cause.other", { detail: refusal.detail })}
          </p>
          <div className="mt-1 flex flex-wrap gap-2">
            <Button
              size="small"
              variant="secondary"
              onClick={() => retryRefused(account.id, entry).then(syncNow)}
            >
              {t(cause === "stale" ? "useMine" : "sendAgain")}
            </Button>
            <Button size="small" variant="quiet" onClick={() => discardRefused(account.id, entry)}>
              {t("discard")}
            </Button>
          </div>
        </>
      )}
    </li>
  );
}
