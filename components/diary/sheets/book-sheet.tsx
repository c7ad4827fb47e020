import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { v7 as newId } from "uuid";
import { useTask } from "@/components/accounts/form/use-task";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { Sheet } from "@/components/ui/sheet";
import type { Appointment } from "@/lib/booking/schema";
import { sendBooking, sendCancellation, sendSeries, sendSeriesEnd } from "@/lib/diary/client/api";
import { instantToWall, toIso } from "@/lib/platform/time/zone";
import type { DeskPatient } from "@/lib/registry/schema";
import { facts, useDesk } from "../desk-context";
import type { Target } from "../use-move";
import { useReport } from "../use-report";
import { Actions, TaskForm } from "./actions";
import { PatientStep } from "./patient-step";
import { useRepeats } from "./repeats";
import { NoteField, offeredServices, ServiceField } from "./visit-fields";
import { targetOf, type When, WhenFields } from "./when";

/** What is known of a booking when its sheet opens: a cell's place, a patient, or nothing. */
export type Draft = Partial<Target> & { patientId?: string; serviceId?: string };

interface BookSheetProps {
  draft: Draft;
  /** The day that the diary shows. */
  date: string;
  siteId?: string;
  timeZone: string;
  onBooked(date: string): void;
  onClose(): void;
}

function BookForm(props: BookSheetProps & { patient: DeskPatient }): ReactNode {
  const { draft, date, siteId, timeZone, patient, onBooked, onClose } = props;
  const t = useTranslations("diary.book");
  const { directory } = useDesk();
  const words = useZoneWords(timeZone);
  const { done } = useReport();
  const task = useTask();
  const services = offeredServices(directory, { ...draft, siteId });
  // Kept through a retry, so that an answer that was lost does not book twice.
  const [id] = useState(() => newId());
  const drafted = services.find((each) => each.id === draft.serviceId);
  const [serviceId, setServiceId] = useState(
    drafted?.id ?? (services.length === 1 ? services[0]!.id : ""),
  );
  const [note, setNote] = useState("");
  const [when, setWhen] = useState<When>({
    ...(draft.start ? instantToWall(draft.start, timeZone) : { date, time: "" }),
    practitionerId: draft.practitionerId ?? "",
    roomId: draft.roomId ?? "",
  });
  const service = services.find((each) => each.id === serviceId);
  const target = targetOf(when, service, timeZone);
  const first = target && {
    ...target,
    start: toIso(target.start),
    patientId: patient.id,
    serviceId,
  };
  const { starts, ...repeats } = useRepeats(first, timeZone);

  async function send(): Promise<Appointment[]> {
    const { start, ...visit } = { ...first!, id, note: note.trim() || undefined };
    if (!starts) return [await sendBooking({ ...visit, start, offRoster: true })];
    return (await sendSeries({ ...visit, starts }).finally(repeats.reload)).visits;
  }

  async function book(): Promise<void> {
    const visits = await send();
    const { start } = visits[0]!;
    const why = { reason: t("undoReason") };
    const undo = (): Promise<unknown> =>
      starts ? sendSeriesEnd(id, { ...why, from: start }) : sendCancellation(id, why);
    const moment = words.moment(Date.parse(start));
    onClose();
    onBooked(instantToWall(Date.parse(start), timeZone).date);
    done(t("done", { name: patient.name, count: visits.length, when: moment }), undo);
  }

  return (
    <TaskForm task={task} onSubmit={book}>
      <ServiceField services={services} value={serviceId} onChange={setServiceId} />
      {service && (
        <WhenFields
          {...{ service, siteId, timeZone }}
          startsSearching={!draft.start}
          value={when}
          onChange={setWhen}
        />
      )}
      {repeats.fields}
      {first && <NoteField value={note} onChange={setNote} />}
      <Actions
        task={task}
        label={t("submit", { count: starts?.length || 1 })}
        disabled={!first || starts?.length === 0}
      />
    </TaskForm>
  );
}

export function BookSheet(props: BookSheetProps): ReactNode {
  const { draft, timeZone, onClose } = props;
  const t = useTranslations("diary.book");
  const { nameOf } = useDesk();
  const words = useZoneWords(timeZone);
  return (
    <Sheet title={t("title")} onClose={onClose}>
      <PatientStep
        patientId={draft.patientId}
        intro={draft.start ? facts(words.moment(draft.start), nameOf(draft.practitionerId)) : ""}
      >
        {(patient) => <BookForm {...props} patient={patient} />}
      </PatientStep>
    </Sheet>
  );
}
