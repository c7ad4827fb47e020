import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { v7 as newId } from "uuid";
import { useTask } from "@/components/accounts/form/use-task";
import { useMe } from "@/components/accounts/staff/me";
import { ClinicFailure } from "@/components/clinic/failure";
import { Button } from "@/components/ui/button";
import { ChoiceGroup } from "@/components/ui/choice";
import { SelectField, TextArea } from "@/components/ui/field";
import { Sheet } from "@/components/ui/sheet";
import { request } from "@/lib/accounts/client/request";
import { byId, giversOf } from "@/lib/booking/finding";
import type { Directory } from "@/lib/clinic/schema";
import { MAX_ORDER_NOTE_LENGTH, ORDER_KINDS, type OrderKind } from "@/lib/visit-orders/vocabulary";
import { DueField } from "./due-field";

interface OrderSheetProps {
  directory: Directory;
  patientId: string;
  today: string;
  onSaved(): void;
  onClose(): void;
}

/** A clinician's form for a visit that the patient schedules, now or when it is due. */
export function OrderSheet(props: OrderSheetProps): ReactNode {
  const { directory, patientId, today, onSaved, onClose } = props;
  const t = useTranslations("booking.orderForm");
  const me = useMe();
  const { busy, failure, run } = useTask();
  const [id] = useState(() => newId());
  const [kind, setKind] = useState<OrderKind>("order");
  const [serviceId, setServiceId] = useState("");
  const [wanted, setWanted] = useState(me.id);
  const [dueOn, setDueOn] = useState("");
  const [note, setNote] = useState("");
  const [isTried, setIsTried] = useState(false);
  const services = directory.services.filter(({ isArchived }) => !isArchived);
  const givers = giversOf(directory, serviceId);
  const practitionerId = byId(givers, wanted)?.id;
  const lacksDate = kind === "recall" && !dueOn;

  function submit(event: FormEvent): void {
    event.preventDefault();
    setIsTried(true);
    if (!serviceId || lacksDate) return;
    const body = { id, kind, serviceId, practitionerId, note, dueOn: dueOn || undefined };
    void run(() =>
      request("POST", `/api/v1/patients/${patientId}/visit-orders`, body).then(onSaved),
    );
  }

  return (
    <Sheet title={t("title")} onClose={onClose}>
      <form noValidate onSubmit={submit} className="flex flex-col gap-3 text-sm">
        <ChoiceGroup
          inline
          hideLegend
          legend={t("kind")}
          options={ORDER_KINDS.map((value) => ({
            value,
            label: t(`${value}.label`),
            hint: t(`${value}.hint`),
          }))}
          value={kind}
          onChange={setKind}
        />
        <div className="grid gap-3 sm:grid-cols-2">
          <SelectField
            label={t("service")}
            error={isTried && !serviceId ? t("serviceNeeded") : null}
            value={serviceId}
            onChange={({ target }) => setServiceId(target.value)}
          >
            <option value="">{t("choose")}</option>
            {services.map((service) => (
              <option key={service.id} value={service.id}>
                {service.name}
              </option>
            ))}
          </SelectField>
          <SelectField
            label={t("practitioner")}
            value={practitionerId ?? ""}
            onChange={({ target }) => setWanted(target.value)}
          >
            <option value="">{t("anyone")}</option>
            {givers.map((giver) => (
              <option key={giver.id} value={giver.id}>
                {giver.name}
              </option>
            ))}
          </SelectField>
        </div>
        <DueField
          label={t(`${kind}.date`)}
          error={isTried && lacksDate ? t("dateNeeded") : null}
          today={today}
          value={dueOn}
          onChange={setDueOn}
        />
        <TextArea
          label={t("note")}
          hint={t("noteHint")}
          rows={2}
          maxLength={MAX_ORDER_NOTE_LENGTH}
          value={note}
          onChange={({ target }) => setNote(target.value)}
        />
        <ClinicFailure failure={failure} />
        <Button type="submit" aria-busy={busy}>
          {t(`${kind}.submit`)}
        </Button>
      </form>
    </Sheet>
  );
}
