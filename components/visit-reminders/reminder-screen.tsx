import { CalendarX, CheckCheck, CloudOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import CancelSheet from "@/components/booking/cancel-sheet";
import { StatusBadge } from "@/components/clinic/status-badge";
import { useRecord, useSync } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { LinkButton, navigate, useQuery } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { EmptyState, Loading } from "@/components/ui/states";
import type { Appointment } from "@/lib/booking/schema";
import { ConfirmButton } from "./confirm-button";
import { useRemindedVisits } from "./use-reminded-visits";
import { VisitFace } from "./visit-face";

function Confirmed({ id }: Pick<Appointment, "id">): ReactNode {
  const t = useTranslations("visitReminders");
  const isUnsent = useRecord().outbox.some(({ write, state }) => {
    const isOurs = write.kind === "item" && write.collection === "appointments";
    return isOurs && write.itemId === id && state === "waiting";
  });
  return (
    <Notice role="status" tone={isUnsent ? "warn" : "ok"} icon={isUnsent ? CloudOff : CheckCheck}>
      {t(isUnsent ? "confirmedOffline" : "confirmedText")}
    </Notice>
  );
}

/** The answers to a clinic's reminder, or where the visit stands once none is needed. */
function Answers({ visit }: { visit: Appointment }): ReactNode {
  const t = useTranslations("visitReminders");
  const isBegun = useNow() >= Date.parse(visit.start);
  const isCancelling = useQuery("cancel") !== null;
  const here = `/visits/reminder?id=${visit.id}`;

  if (visit.status === "cancelled") {
    return (
      <Notice role="status" tone="info" icon={CalendarX} title={t("cancelled")}>
        <p>{t("cancelledText")}</p>
      </Notice>
    );
  }
  if (visit.status !== "booked" || isBegun) {
    return (
      <p className="text-center">
        <StatusBadge visit={visit} />
      </p>
    );
  }
  return (
    <>
      {visit.confirmedAt ? (
        <Confirmed id={visit.id} />
      ) : (
        <ConfirmButton visit={visit} size="large" />
      )}
      <Button variant="secondary" onClick={() => navigate(`${here}&cancel=1`, { replace: true })}>
        {t("cannotCome")}
      </Button>
      {isCancelling && (
        <CancelSheet visit={visit} onClose={() => navigate(here, { replace: true })} />
      )}
    </>
  );
}

/** Where a tap on a visit's reminder leads. It shows the visit as it stands now. */
export default function ReminderScreen(): ReactNode {
  const t = useTranslations();
  const id = useQuery("id");
  const visits = useRemindedVisits();
  const visit = visits?.find((each) => each.id === id);
  const { syncNow } = useSync();
  const [isChecked, setIsChecked] = useState(false);
  useEffect(() => void syncNow().then(() => setIsChecked(true)), [syncNow]);
  const isMissing = visits && !visit && isChecked;

  return (
    <Screen title={t("visitReminders.title")} back="/visits">
      {!visit && !isMissing && <Loading label={t("common.loading")} />}
      {isMissing && (
        <EmptyState
          icon={CalendarX}
          title={t("visitReminders.missing")}
          text={t("visitReminders.missingText")}
        >
          <LinkButton href="/visits">{t("visitReminders.toVisits")}</LinkButton>
        </EmptyState>
      )}
      {visit && (
        <>
          <VisitFace visit={visit} />
          {visit.appointment && <Answers visit={visit.appointment} />}
          <LinkButton variant="quiet" href={`/visits/view?id=${visit.id}`}>
            {t("visitReminders.toVisit")}
          </LinkButton>
        </>
      )}
    </Screen>
  );
}
