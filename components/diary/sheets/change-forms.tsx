import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { ChoiceGroup } from "@/components/ui/choice";
import { TextArea } from "@/components/ui/field";
import { isOpen, MAX_NOTE_LENGTH } from "@/lib/booking/vocabulary";
import { sendCancellation, sendRestoration, sendStep, sendSeriesEnd } from "@/lib/diary/client/api";
import type { DeskVisit } from "@/lib/diary/schema";
import { instantToWall } from "@/lib/platform/time/zone";
import { useDesk } from "../desk-context";
import { useMove } from "../use-move";
import { useReport } from "../use-report";
import { type Steppable, useSteps } from "../use-steps";
import { Actions, focusOnMount, TaskForm } from "./actions";
import { targetOf, type When, WhenFields } from "./when";
import { useWhy } from "./why";

interface ChangeProps<Visit = DeskVisit> {
  visit: Visit;
  onBack?(): void;
  onDone(): void;
}

export function MoveForm({ visit, onBack, onDone }: ChangeProps): ReactNode {
  const { timeZone, practitionerId } = visit;
  const t = useTranslations("diary.move");
  const service = useDesk().directory.services.find(({ id }) => id === visit.serviceId)!;
  const move = useMove(useZoneWords(timeZone));
  const task = useTask();
  const { why, fields } = useWhy(visit);
  const { date } = instantToWall(Date.parse(visit.start), timeZone);
  const [when, setWhen] = useState<When>({ date, time: "", practitionerId, roomId: "" });
  const target = targetOf(when, service, timeZone);

  return (
    <TaskForm task={task} onSubmit={() => move(visit, target!, why).then(onDone)}>
      <WhenFields
        {...{ service, timeZone }}
        moving={visit.id}
        startsSearching
        value={when}
        onChange={setWhen}
      />
      {target && fields}
      <Actions {...{ task, onBack }} label={t("submit")} disabled={!target} />
    </TaskForm>
  );
}

export function CancelForm({ visit, onBack, onDone }: ChangeProps): ReactNode {
  const { id, seriesId, start, patientName: name } = visit;
  const t = useTranslations("diary.cancel");
  const { done } = useReport();
  const task = useTask();
  const { why, fields } = useWhy(visit);
  const [count, setCount] = useState(1);
  const later = visit.series.filter(
    (each) => isOpen(each) && Date.parse(each.start) > Date.parse(start),
  );

  async function undo(): Promise<void> {
    await sendRestoration(id);
    if (visit.status === "arrived") await sendStep(id, { status: "arrived" });
    for (const each of later.slice(0, count - 1)) await sendRestoration(each.id);
  }

  async function cancel(): Promise<void> {
    await sendCancellation(id, why);
    if (seriesId && count > 1) await sendSeriesEnd(seriesId, { ...why, from: start });
    onDone();
    done(t("done", { name, count }), undo);
  }

  return (
    <TaskForm task={task} onSubmit={cancel}>
      {later.length > 0 && (
        <ChoiceGroup
          legend={t("which")}
          options={[
            { value: 1, label: t("onlyThis") },
            { value: 1 + later.length, label: t("theRest", { count: later.length }) },
          ]}
          value={count}
          onChange={setCount}
        />
      )}
      {fields}
      <Actions {...{ task, onBack }} isDanger label={t("submit", { count })} />
    </TaskForm>
  );
}

export function DeclineForm({ visit, onBack, onDone }: ChangeProps<Steppable>): ReactNode {
  const t = useTranslations("diary.decline");
  const step = useSteps();
  const task = useTask();
  const [reason, setReason] = useState("");
  return (
    <TaskForm task={task} onSubmit={() => step(visit, "declined", reason.trim()).then(onDone)}>
      <TextArea
        ref={focusOnMount}
        label={t("reason")}
        hint={t("hint")}
        required
        maxLength={MAX_NOTE_LENGTH}
        value={reason}
        onChange={({ target }) => setReason(target.value)}
      />
      <Actions {...{ task, onBack }} isDanger label={t("submit")} />
    </TaskForm>
  );
}
