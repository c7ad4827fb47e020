import { BellOff } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { LinkButton } from "@/components/shell/navigation";
import { Notice } from "@/components/ui/notice";
import { suspensionsDuring } from "@/lib/dosing/suspension";
import { DAY } from "@/lib/platform/time/zone";
import { AlarmsOff } from "./alarms-off";
import { SetAsideDoses } from "./set-aside-doses";
import { useExactNow, useSuspensionWords } from "./use-suspensions";

/** What Today says of a suspension that holds, has just ended or is about to begin. */
export default function TodayNotice(): ReactNode {
  const t = useTranslations("adherence.suspension");
  const words = useSuspensionWords();
  const record = useRecord();
  const now = useExactNow();
  const near = suspensionsDuring(record.patient.suspensions, now, now + DAY);
  const start = Math.min(...near.map(({ from }) => Date.parse(from)));
  return (
    <>
      <AlarmsOff now={now}>
        <LinkButton href="/health/suspend" variant="secondary">
          {t("manage")}
        </LinkButton>
      </AlarmsOff>
      {near.length > 0 && start > now && (
        <Notice tone="warn" icon={BellOff} title={t("offFrom", { moment: words.moment(start) })} />
      )}
      <SetAsideDoses record={record} date={record.today} />
    </>
  );
}
