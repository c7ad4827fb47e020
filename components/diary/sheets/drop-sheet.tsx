import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import type { Landing } from "@/lib/diary/landing";
import type { Entry } from "@/lib/diary/schema";
import { facts, useDesk } from "../desk-context";
import { useMove } from "../use-move";
import { Actions, TaskForm } from "./actions";
import { FactList } from "./fact-list";
import { useWhy } from "./why";

interface DropSheetProps {
  visit: Entry;
  landing: Landing;
  timeZone: string;
  onClose(): void;
}

/** After a move in the grid that needs a reason, or a second thought. */
export function DropSheet({ visit, landing, timeZone, onClose }: DropSheetProps): ReactNode {
  const t = useTranslations("diary");
  const { nameOf } = useDesk();
  const words = useZoneWords(timeZone);
  const move = useMove(words);
  const task = useTask();
  const { why, fields } = useWhy(visit);
  const from = facts(words.moment(Date.parse(visit.start)), nameOf(visit.practitionerId));
  const to = facts(
    words.moment(landing.start),
    nameOf(landing.practitionerId),
    nameOf(landing.roomId),
  );

  return (
    <Sheet title={t("move.title", { name: visit.patientName })} onClose={onClose}>
      <FactList
        rows={[
          [t("move.from"), from],
          [t("move.to"), <b key="to">{to}</b>],
        ]}
      />
      {landing.caution && <Notice tone="warn">{t(`caution.${landing.caution}`)}</Notice>}
      <TaskForm task={task} onSubmit={() => move(visit, landing, why).then(onClose)}>
        {fields}
        <Actions task={task} label={t("move.submit")} />
      </TaskForm>
    </Sheet>
  );
}
