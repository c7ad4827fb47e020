import { CalendarArrowUp } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { When } from "@/components/booking/summary";
import { ClinicFailure, useClinicFailure } from "@/components/clinic/failure";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useRecord, useSync } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { useDeviceZone } from "@/components/travel/use-device-zone";
import { Button } from "@/components/ui/button";
import { useToast } from "@/components/ui/toast";
import { failureOf, request } from "@/lib/accounts/client/request";
import { changeDeadline } from "@/lib/booking/rules";
import type { Appointment } from "@/lib/booking/schema";
import type { Offer } from "@/lib/booking/waitlist/schema";
import { Countdown } from "./countdown";

export function OfferCard({ visit, offer }: { visit: Appointment; offer: Offer }): ReactNode {
  const t = useTranslations("waitlist.offer");
  const [present, offered] = [useZoneWords(visit.timeZone), useZoneWords(offer.timeZone)];
  const { busy, failure, run } = useTask();
  const { syncNow } = useSync();
  const { can } = useRecord();
  const describe = useClinicFailure();
  const toast = useToast();
  const here = useDeviceZone();
  const titleId = useId();
  const { id, start, timeZone, practitioner, site, expiresAt } = offer;
  const isBinding = changeDeadline({ ...visit, start, isClinicChange: false }) <= useNow();

  async function answer(verb: "accept" | "decline"): Promise<void> {
    try {
      await request("POST", `/api/v1/offers/${id}/${verb}`);
      const moment = offered.moment(Date.parse(start));
      toast({ text: verb === "accept" ? t("accepted", { moment }) : t("declined") });
    } catch (error) {
      // The card is about to go, and would take the reason with it.
      if (!["offerEnded", "offerTaken"].includes(failureOf(error).code)) throw error;
      toast({ text: describe(failureOf(error)) });
    }
    await syncNow();
  }

  return (
    <div
      role="group"
      aria-labelledby={titleId}
      className="flex flex-col gap-3 rounded-2xl border-2 border-brand bg-surface p-4"
    >
      <h2 id={titleId} className="flex gap-2 font-bold text-brand">
        <CalendarArrowUp aria-hidden size="1.3em" className="flex-none" />
        {t("title")}
      </h2>
      <div>
        <When start={start} zone={timeZone} />
        <p>{[visit.service.name, practitioner, site].filter(Boolean).join(" · ")}</p>
        <p className="text-sm text-muted">
          {t("instead", { moment: present.moment(Date.parse(visit.start)) })}
        </p>
      </div>
      <Countdown expiresAt={expiresAt} zone={here} />
      {isBinding && <p className="text-sm text-muted">{t("binding")}</p>}
      <ClinicFailure failure={failure} />
      {can("appointments:book") && (
        <div className="flex flex-wrap gap-2 *:flex-auto">
          <Button aria-busy={busy} onClick={() => void run(() => answer("accept"))}>
            {t("accept")}
          </Button>
          <Button variant="secondary" onClick={() => void run(() => answer("decline"))}>
            {t("decline")}
          </Button>
        </div>
      )}
    </div>
  );
}
