import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord, useSync } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import { medicineTitle } from "@/lib/medications/words";
import { discardRefused, retryRefused } from "@/lib/offline/refusals";
import { medicationIdOf, type OutboxEntry } from "@/lib/offline/writes";

const KNOWN_CAUSES = ["stale", "notFound", "erased", "snoozeLimit", "tooManyMedications"] as const;

/** One write that the server does not have, and for a refused one, why and what to do. */
export function OutboxRow({ entry }: { entry: OutboxEntry }): ReactNode {
  const t = useTranslations("shell.sync");
  const words = useWords();
  const { account, medications } = useRecord();
  const { syncNow } = useSync();
  const { write, refusal, madeAt } = entry;
  const medication = medications.get(medicationIdOf(write) ?? "");
  const added = write.kind === "addMedication" ? write.body.name : t("someMedicine");
  const name = medication ? medicineTitle(medication) : added;
  const cause = KNOWN_CAUSES.find((code) => code === refusal?.code);

  return (
    <li className="flex flex-col gap-1 px-4 py-3">
      <p className="font-bold">
        {t(`write.${write.kind === "doseEvent" ? write.body.action : write.kind}`, { name })}
      </p>
      <p className="text-sm text-muted">{words.moment(madeAt)}</p>
      {refusal && (
        <>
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
