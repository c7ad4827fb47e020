import { Check } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { v5 as nameBasedId, v7 as newId } from "uuid";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useWords } from "@/components/record/use-words";
import { goBack, navigate } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { TextArea } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { OrderFacts } from "@/components/visit-orders/order-facts";
import { request } from "@/lib/accounts/client/request";
import type { Appointment } from "@/lib/booking/schema";
import { isOpen, MAX_NOTE_LENGTH } from "@/lib/booking/vocabulary";
import type { Directory, Service } from "@/lib/clinic/schema";
import type { VisitOrder } from "@/lib/visit-orders/schema";
import { ConfirmFooter } from "./confirm-footer";
import { choose, type Chosen, type Flow, moveHref, timesHref, useChosen } from "./flow";
import { Summary } from "./summary";
import { Times } from "./times";
import { useNeedsApproval } from "./use-needs-approval";
import type { Placing } from "./use-placing";

interface BookServiceProps {
  directory: Directory;
  flow: Flow;
  placing: Placing;
  service: Service;
  order?: VisitOrder;
}

/** Someone who has forgotten a booking may want to move it, not to have two. */
function AlreadyBooked({ serviceId, chosen }: { serviceId: string; chosen: Chosen }): ReactNode {
  const t = useTranslations("booking.confirm");
  const words = useWords();
  const { today } = useRecord();
  const other = useItems("appointments")?.find(
    (visit) => visit.serviceId === serviceId && isOpen(visit) && visit.start >= today,
  );
  if (!other) return null;

  /** In two steps, so that Back and a lost race lead to the other times. */
  function moveInstead(id: string): void {
    navigate(moveHref(id, chosen.start));
    choose(chosen);
  }

  return (
    <Notice tone="info">
      <p>{t("already", { moment: words.moment(Date.parse(other.start)) })}</p>
      <Button variant="secondary" size="small" onClick={() => moveInstead(other.id)}>
        {t("moveInstead")}
      </Button>
    </Notice>
  );
}

/** The times of one service, and then all that a patient should know before they confirm one. */
export function BookService(props: BookServiceProps): ReactNode {
  const { directory, flow, placing, service, order } = props;
  const t = useTranslations("booking");
  const patientId = useRecord().patient.id;
  const chosen = useChosen();
  const isRequest = useNeedsApproval(service, chosen, null);
  const [note, setNote] = useState("");
  const [attempt] = useState(() => newId());

  function send({ start, practitionerId }: Chosen): Promise<Appointment> {
    // One id for each time, so that a second tap after a lost answer books once.
    const id = nameBasedId(`${start} ${practitionerId}`, attempt);
    const body = { id, patientId, serviceId: service.id, practitionerId, start, note };
    return request("POST", "/api/v1/appointments", body);
  }

  if (!chosen) {
    const isRecall = order?.kind === "recall";
    return (
      <Screen title={t("times.title")} kicker={service.name} back="/visits/book">
        {order && (
          <Notice tone="info">
            <OrderFacts order={order} />
          </Notice>
        )}
        <Times
          {...{ directory, service, placing }}
          practitionerId={flow.practitioner ?? order?.practitionerId}
          siteId={flow.site}
          notBefore={isRecall ? order.meetsFrom : undefined}
          startOn={(isRecall && order.dueOn) || undefined}
        />
      </Screen>
    );
  }
  const footer = (
    <ConfirmFooter placing={placing} icon={Check} onConfirm={() => send(chosen)}>
      {t(isRequest ? "confirm.ask" : "confirm.book")}
    </ConfirmFooter>
  );
  return (
    <Screen
      title={t("confirm.title")}
      kicker={service.name}
      back={() => goBack(timesHref())}
      footer={footer}
    >
      <Summary {...{ directory, service, chosen, isRequest }} />
      <AlreadyBooked serviceId={service.id} chosen={chosen} />
      <Disclosure title={t("confirm.addNote")} hint={note}>
        <TextArea
          label={t("confirm.note")}
          hint={t("confirm.noteHint")}
          maxLength={MAX_NOTE_LENGTH}
          value={note}
          onChange={({ target }) => setNote(target.value)}
        />
      </Disclosure>
    </Screen>
  );
}
