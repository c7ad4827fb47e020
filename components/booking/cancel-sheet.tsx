import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { ClinicFailure } from "@/components/clinic/failure";
import { useSync } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { TextField } from "@/components/ui/field";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import type { Appointment } from "@/lib/booking/schema";
import { MAX_NOTE_LENGTH } from "@/lib/booking/vocabulary";
import { AskReception } from "./ask-reception";
import { When } from "./summary";
import { useChangeRights } from "./use-change-rights";
import { useOnRequest } from "./use-placing";

interface CancelSheetProps {
  visit: Appointment;
  onClose(): void;
}

/** It asks first, because a freed time goes to someone else and cannot be taken back. */
export default function CancelSheet({ visit, onClose }: CancelSheetProps): ReactNode {
  const t = useTranslations("booking.cancel");
  const [kind] = useState<"request" | "visit">(visit.status === "requested" ? "request" : "visit");
  const [reason, setReason] = useState("");
  const { busy, failure, run } = useTask();
  const { canCancel } = useChangeRights(visit);
  const { syncNow } = useSync();
  const onRequest = useOnRequest();
  const toast = useToast();

  async function cancel(): Promise<void> {
    await request("POST", `/api/v1/appointments/${visit.id}/cancel`, { reason, onRequest });
    toast({ text: t(`${kind}.done`) });
    await syncNow();
    onClose();
  }

  return (
    <Sheet title={t(`${kind}.title`)} onClose={onClose}>
      <Card>
        <When start={visit.start} zone={visit.timeZone} />
        <p className="text-muted">{`${visit.service.name} · ${visit.practitioner}`}</p>
      </Card>
      {canCancel || busy ? (
        <>
          <p>{t("freed")}</p>
          <TextField
            label={t("reason")}
            hint={t("reasonHint")}
            maxLength={MAX_NOTE_LENGTH}
            value={reason}
            onChange={({ target }) => setReason(target.value)}
          />
          <ClinicFailure failure={failure} title={t(`${kind}.failed`)} />
          <Button variant="danger" aria-busy={busy} onClick={() => void run(cancel)}>
            {t(`${kind}.confirm`)}
          </Button>
          <Button variant="secondary" onClick={onClose}>
            {t("keep")}
          </Button>
        </>
      ) : (
        <AskReception visit={visit} />
      )}
    </Sheet>
  );
}
