import { CalendarArrowUp, Hourglass } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { useChangeRights } from "@/components/booking/use-change-rights";
import { ClinicFailure } from "@/components/clinic/failure";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useSync } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useNow } from "@/components/record/use-now";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import type { Appointment } from "@/lib/booking/schema";
import type { Entry, Offer } from "@/lib/booking/waitlist/schema";
import { isOpenOffer, NOTICE_HOURS } from "@/lib/booking/waitlist/vocabulary";
import { HOUR } from "@/lib/platform/time/zone";
import { FreeNow } from "./free-now";
import { TermsForm } from "./terms-form";
import { useTermsWords } from "./use-terms-words";

/** Someone who comes from an old notice learns what became of its offer. */
function Missed({ offer }: { offer: Offer }): ReactNode {
  const t = useTranslations("waitlist.waiting");
  const moment = useZoneWords(offer.timeZone).moment(Date.parse(offer.start));
  const now = useNow();
  const outcome = offer.outcome ?? (isOpenOffer(offer, now) ? null : "lapsed");
  if (outcome !== "lapsed" && outcome !== "withdrawn") return null;
  return <p className="text-sm">{t(outcome, { moment })}</p>;
}

function OnTheList({ entry, onEdit }: { entry: Entry; onEdit(): void }): ReactNode {
  const t = useTranslations("waitlist");
  const { busy, failure, run } = useTask();
  const { syncNow } = useSync();
  const say = useTermsWords();
  const toast = useToast();

  async function leave(): Promise<void> {
    await request("DELETE", `/api/v1/appointments/${entry.id}/waiting`);
    toast({ text: t("left") });
    await syncNow();
  }

  return (
    <Card role="group" aria-label={t("waiting.title")} className="flex flex-col gap-2">
      <h2 className="flex gap-2 font-bold">
        <Hourglass aria-hidden size="1.3em" className="flex-none text-brand" />
        {t("waiting.title")}
      </h2>
      <p className="text-sm text-muted">{say(entry)}</p>
      {entry.offer && <Missed offer={entry.offer} />}
      <ClinicFailure failure={failure} />
      <div className="flex flex-wrap gap-2 *:flex-auto">
        <Button variant="soft" size="small" onClick={onEdit}>
          {t("waiting.change")}
        </Button>
        <Button variant="quiet" size="small" aria-busy={busy} onClick={() => void run(leave)}>
          {t("waiting.leave")}
        </Button>
      </div>
    </Card>
  );
}

/** "Offer me something sooner", for a visit's page. The offer itself is shown by `Offers`. */
export default function VisitWaiting({ visit }: { visit: Appointment }): ReactNode {
  const t = useTranslations("waitlist");
  const entries = useItems("waitingEntries");
  const { isComing } = useChangeRights(visit);
  const [isEditing, setEditing] = useState(false);
  const { syncNow } = useSync();
  const toast = useToast();
  const hasTime = Date.parse(visit.start) - useNow() > NOTICE_HOURS.min * HOUR;
  if (!entries || !isComing || !hasTime || visit.status !== "booked") return null;
  const entry = entries.find(({ id }) => id === visit.id) ?? null;

  async function onSaved(): Promise<void> {
    toast({ text: t(entry ? "saved" : "joined") });
    setEditing(false);
    await syncNow();
  }

  return (
    <>
      {entry && <OnTheList entry={entry} onEdit={() => setEditing(true)} />}
      {!entry && visit.service.booking !== "staffOnly" && (
        <Button variant="soft" icon={CalendarArrowUp} onClick={() => setEditing(true)}>
          {t("ask")}
        </Button>
      )}
      {isEditing && (
        <Sheet title={t("sheet.title")} onClose={() => setEditing(false)}>
          <FreeNow visit={visit} />
          <TermsForm
            visitId={visit.id}
            practitioner={visit.practitioner}
            saved={entry}
            onSaved={onSaved}
          />
        </Sheet>
      )}
    </>
  );
}
