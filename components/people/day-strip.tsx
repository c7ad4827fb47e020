import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { overallStatus, STATUS_LOOKS } from "@/components/today/status-badge";
import { TONE_CLASSES } from "@/components/ui/badge";
import { statusOf } from "@/lib/dosing/doses";
import { type MedicineDose, toBlocks } from "@/lib/offline/days";

/** A person's day at a glance: one tile for each time at which something is due. */
export function DayStrip({ doses, now }: { doses: MedicineDose[]; now: number }): ReactNode {
  const t = useTranslations();
  const words = useWords();
  const { today } = useRecord();
  const blocks = toBlocks(doses.filter(({ date }) => date === today));
  if (blocks.length === 0)
    return <p className="text-sm text-muted">{t("circle.people.noDoses")}</p>;
  return (
    <ul
      aria-label={t("common.today")}
      className="grid grid-cols-[repeat(auto-fill,minmax(6rem,1fr))] gap-2"
    >
      {blocks.map((block) => {
        const status = overallStatus(block.doses.map((dose) => statusOf(dose, now))) ?? "upcoming";
        const { tone, icon: Icon } = STATUS_LOOKS[status];
        return (
          <li key={block.dueAt} className={`rounded-xl px-2.5 py-1.5 ${TONE_CLASSES[tone]}`}>
            <span className="flex items-center gap-1.5 font-bold">
              <Icon aria-hidden size="1em" />
              {words.time(block.dueAt)}
            </span>
            <span className="block text-xs">{t(`today.status.${status}`)}</span>
          </li>
        );
      })}
    </ul>
  );
}
