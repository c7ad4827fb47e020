import { Bell, BellOff } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { alarmsResumeAt, suspensionsDuring } from "@/lib/dosing/suspension";
import { useSuspensionActions, useSuspensionWords } from "./use-suspensions";

/** Says that alarms are off and until when, with the way to turn them on. Nothing if they are on. */
export function AlarmsOff({ now, children }: { now: number; children?: ReactNode }): ReactNode {
  const t = useTranslations("adherence.suspension");
  const words = useSuspensionWords();
  const { resume } = useSuspensionActions();
  const { patient, medications, can } = useRecord();
  const { suspensions = [] } = patient;
  const [holding] = suspensionsDuring(suspensions, now);
  if (!holding) return null;

  const until = alarmsResumeAt(suspensions, now);
  const hasChain = [...medications.values()]
    .filter(({ status }) => status === "active")
    .flatMap(({ schedule }) => schedule?.phases ?? [])
    .some(({ rules }) => rules.some(({ kind }) => kind === "afterLast"));
  return (
    <div className="flex flex-col gap-3 rounded-2xl border-2 border-warn bg-warn-soft p-4">
      <div className="flex gap-3 text-warn">
        <BellOff aria-hidden size={28} />
        <h2 className="min-w-0 text-lg font-bold">
          {until === Infinity ? t("offOpen") : t("offUntil", { moment: words.moment(until) })}
        </h2>
      </div>
      <p className="text-sm">
        <b className="block">{words.reason(holding)}</b>
        {t("offText")}
      </p>
      {hasChain && <p className="text-sm">{t("afterLast")}</p>}
      <div className="flex flex-wrap gap-2 *:flex-auto">
        {can("alarms:suspend") && (
          <Button icon={Bell} onClick={resume}>
            {t("end")}
          </Button>
        )}
        {children}
      </div>
    </div>
  );
}
