import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { v7 as newId } from "uuid";
import { useTask } from "@/components/accounts/form/use-task";
import { RemoteState } from "@/components/accounts/remote-state";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useNow } from "@/components/record/use-now";
import { ChoiceGroup } from "@/components/ui/choice";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import { fetchOpenings, sendCancellation, sendWalkIn } from "@/lib/diary/client/api";
import type { Opening } from "@/lib/diary/schema";
import { MINUTE } from "@/lib/platform/time/zone";
import type { DeskPatient } from "@/lib/registry/schema";
import { facts, useDesk } from "../desk-context";
import { useLiveRemote } from "../live";
import { useReport } from "../use-report";
import { Actions, TaskForm } from "./actions";
import { PatientStep } from "./patient-step";
import { NoteField, offeredServices, ServiceField } from "./visit-fields";

interface WalkInSheetProps {
  siteId?: string;
  timeZone: string;
  onClose(): void;
}

function WalkInForm(props: WalkInSheetProps & { patient: DeskPatient }): ReactNode {
  const { siteId, timeZone, patient, onClose } = props;
  const t = useTranslations("diary.walkIn");
  const { directory, nameOf } = useDesk();
  const words = useZoneWords(timeZone);
  const now = useNow(MINUTE);
  const { done } = useReport();
  const task = useTask();
  const services = offeredServices(directory, { siteId }).filter(({ mode }) => mode === "inPerson");
  const [id] = useState(() => newId());
  const [serviceId, setServiceId] = useState(services.length === 1 ? services[0]!.id : "");
  const [picked, setPicked] = useState("");
  const [note, setNote] = useState("");
  const load = useCallback(async () => {
    const items = serviceId ? (await fetchOpenings({ serviceId, siteId })).items : null;
    return { serviceId, items };
  }, [serviceId, siteId]);
  const remote = useLiveRemote(load);
  const openings = remote.value?.serviceId === serviceId ? remote.value.items : null;
  const chosen = openings?.find(({ practitionerId }) => practitionerId === picked) ?? openings?.[0];

  function describe({ start, roomId, isOvertime }: Opening): string {
    const at = Date.parse(start);
    const wait = at > now ? t("wait", { duration: words.duration(at - now) }) : t("now");
    return facts(words.time(at), wait, nameOf(roomId), isOvertime && t("overtime"));
  }

  async function admit(): Promise<void> {
    const who = { patientId: patient.id, practitionerId: chosen!.practitionerId };
    const visit = await sendWalkIn({
      id,
      ...who,
      serviceId,
      siteId,
      note: note.trim() || undefined,
    });
    const time = words.time(Date.parse(visit.start));
    onClose();
    done(t("done", { name: patient.name, ticket: visit.ticket ?? "", time }), () =>
      sendCancellation(id, { onRequest: true }),
    );
  }

  return (
    <TaskForm task={task} onSubmit={admit}>
      <ServiceField services={services} value={serviceId} onChange={setServiceId} />
      {serviceId && <RemoteState remote={{ ...remote, value: openings }} />}
      {openings?.length === 0 && (
        <Notice tone="warn" role="status">
          {t("none")}
        </Notice>
      )}
      {openings && chosen && (
        <>
          <ChoiceGroup
            legend={t("who")}
            options={openings.map((opening) => ({
              value: opening.practitionerId,
              label: nameOf(opening.practitionerId),
              hint: describe(opening),
            }))}
            value={chosen.practitionerId}
            onChange={setPicked}
          />
          <NoteField value={note} onChange={setNote} />
        </>
      )}
      <Actions task={task} label={t("submit")} disabled={!chosen} />
    </TaskForm>
  );
}

export function WalkInSheet(props: WalkInSheetProps): ReactNode {
  const t = useTranslations("diary.walkIn");
  return (
    <Sheet title={t("title")} onClose={props.onClose}>
      <PatientStep>{(patient) => <WalkInForm {...props} patient={patient} />}</PatientStep>
    </Sheet>
  );
}
