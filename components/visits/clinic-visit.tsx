import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import VisitChanges from "@/components/booking/visit-changes";
import { useChangeRights } from "@/components/booking/use-change-rights";
import { CheckInCode, CheckInQr } from "@/components/kiosk/check-in-qr";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { LinkButton } from "@/components/shell/navigation";
import { Section } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { DelayNotice } from "@/components/visit-reminders/delay-badge";
import { Offers } from "@/components/waitlist/gate";
import VisitWaiting from "@/components/waitlist/visit-waiting";
import type { Appointment } from "@/lib/booking/schema";
import { HOUR, MINUTE } from "@/lib/platform/time/zone";
import { atClinic, shelfOf } from "@/lib/visits/visit";

/** From then on, the code for the kiosk comes first. */
const CODE_FIRST = 2 * HOUR;

type Props = { visit: Appointment };

function useCodePlace(visit: Appointment): "first" | "folded" | null {
  const now = useNow(MINUTE);
  if (shelfOf(atClinic(visit), now) !== "upcoming") return null;
  if (visit.status === "arrived" || Date.parse(visit.start) - now < CODE_FIRST) return "first";
  const hasCode = visit.status === "booked" && visit.siteId && visit.service.mode === "inPerson";
  return hasCode ? "folded" : null;
}

type News = "requested" | "unanswered" | "declined" | "cancelled" | "calledOff" | "moved";

function newsOf({ status, start, isClinicChange, reason }: Appointment, now: number): News | null {
  if (status === "requested" && Date.parse(start) < now) return "unanswered";
  if (status === "requested" || status === "declined") return status;
  if (status === "cancelled") return isClinicChange ? "calledOff" : "cancelled";
  return status === "booked" && isClinicChange && reason ? "moved" : null;
}

/** What cannot wait stands above the summary: an offer, and the code or ticket for the clinic. */
export function ClinicFirst({ visit }: Props): ReactNode {
  return (
    <>
      <Offers visitId={visit.id} />
      {useCodePlace(visit) === "first" && <CheckInQr visit={visit} />}
    </>
  );
}

export function FoldedCode({ visit }: Props): ReactNode {
  const t = useTranslations("visits");
  if (useCodePlace(visit) !== "folded") return null;
  return (
    <Disclosure title={t("code")}>
      <CheckInCode visit={visit} />
    </Disclosure>
  );
}

/** What the clinic has to say of a visit, beneath its summary. */
export function ClinicNews({ visit }: Props): ReactNode {
  const t = useTranslations("visits");
  const news = newsOf(visit, useNow(MINUTE));
  const isCalm = news === "requested" || news === "cancelled";
  const reason = visit.status !== "requested" && visit.reason;
  return (
    <>
      {news && (
        <Notice tone={isCalm ? "info" : "warn"} title={t(`news.${news}`)}>
          {reason && <p className="wrap-anywhere whitespace-pre-line">{t("reason", { reason })}</p>}
        </Notice>
      )}
      <DelayNotice visit={visit} />
    </>
  );
}

export function ClinicActions({ visit }: Props): ReactNode {
  const t = useTranslations("visits");
  const { can } = useRecord();
  const { isComing } = useChangeRights(visit);
  const isOver = shelfOf(atClinic(visit), useNow(MINUTE)) !== "upcoming";
  const { serviceId, practitionerId, service } = visit;
  return (
    <>
      {isComing && (
        <Section title={t("changes")}>
          <VisitWaiting visit={visit} />
          <VisitChanges visit={visit} />
        </Section>
      )}
      {isOver && service.booking !== "staffOnly" && can("appointments:book") && (
        <LinkButton href={`/visits/book?service=${serviceId}&practitioner=${practitionerId}`}>
          {t("bookAgain")}
        </LinkButton>
      )}
    </>
  );
}
