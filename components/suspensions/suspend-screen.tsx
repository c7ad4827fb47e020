import { BellOff, CalendarClock, Check } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useId, useState } from "react";
import { useRecord } from "@/components/record/context";
import { Screen } from "@/components/shell/screen";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { RowList, Section } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { Suspension } from "@/lib/dosing/schema";
import { endOf, suspensionsDuring } from "@/lib/dosing/suspension";
import { MAX_SUSPENSIONS } from "@/lib/suspensions/vocabulary";
import { AlarmsOff } from "./alarms-off";
import { EndSheet } from "./end-sheet";
import { SuspendSheet } from "./suspend-sheet";
import { useExactNow, useSuspensionActions, useSuspensionWords } from "./use-suspensions";

const STATES = {
  planned: { tone: "info", icon: CalendarClock },
  holding: { tone: "warn", icon: BellOff },
  over: { tone: "plain", icon: Check },
} as const;

function Row({ suspension, now }: { suspension: Suspension; now: number }): ReactNode {
  const t = useTranslations("adherence.suspension");
  const words = useSuspensionWords();
  const { remove } = useSuspensionActions();
  const { can } = useRecord();
  const [isChanging, setChanging] = useState(false);
  const id = useId();
  const [from, until] = [Date.parse(suspension.from), endOf(suspension)];
  const begun = now < until ? "holding" : "over";
  const state = now < from ? "planned" : begun;
  const look = { variant: "soft", size: "small", "aria-describedby": id } as const;
  return (
    <li className="flex flex-col gap-2 p-4">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h3 className="min-w-0 font-bold">{words.reason(suspension)}</h3>
        <Badge {...STATES[state]}>{t(`states.${state}`)}</Badge>
      </div>
      <div id={id} className="text-sm text-muted">
        <p>{t("since", { moment: words.moment(from) })}</p>
        <p>{until === Infinity ? t("open") : t("till", { moment: words.moment(until) })}</p>
      </div>
      {can("alarms:suspend") && (
        <div className="flex flex-wrap gap-2">
          <Button {...look} onClick={() => setChanging(true)}>
            {t("changeEnd")}
          </Button>
          <Button {...look} onClick={() => remove(suspension)}>
            {t("remove")}
          </Button>
        </div>
      )}
      {isChanging && <EndSheet suspension={suspension} onClose={() => setChanging(false)} />}
    </li>
  );
}

function AddButton({ now }: { now: number }): ReactNode {
  const t = useTranslations("adherence.suspension");
  const { patient, can } = useRecord();
  const { suspensions = [] } = patient;
  const [isAdding, setAdding] = useState(false);
  const isOff = suspensionsDuring(suspensions, now).length > 0;
  if (!can("alarms:suspend")) return <Notice tone="info">{t("managed")}</Notice>;
  if (suspensions.length >= MAX_SUSPENSIONS) {
    return <Notice tone="warn">{t("faults.tooMany", { count: MAX_SUSPENSIONS })}</Notice>;
  }
  return (
    <>
      <Button
        variant={isOff ? "secondary" : "primary"}
        icon={BellOff}
        onClick={() => setAdding(true)}
      >
        {t(isOff ? "addAnother" : "add")}
      </Button>
      {isAdding && <SuspendSheet onClose={() => setAdding(false)} />}
    </>
  );
}

export default function SuspendScreen(): ReactNode {
  const t = useTranslations("adherence.suspension");
  const { suspensions = [] } = useRecord().patient;
  const now = useExactNow();
  const newestFirst = [...suspensions].sort((a, b) => Date.parse(b.from) - Date.parse(a.from));
  return (
    <Screen title={t("title")} back="/health">
      <AlarmsOff now={now} />
      <p>{t("intro")}</p>
      <p className="text-sm text-muted">{t("carersTold")}</p>
      <AddButton now={now} />
      {newestFirst.length > 0 && (
        <Section title={t("list")}>
          <RowList>
            {newestFirst.map((suspension) => (
              <Row key={suspension.id} suspension={suspension} now={now} />
            ))}
          </RowList>
        </Section>
      )}
    </Screen>
  );
}
