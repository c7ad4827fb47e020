import { CalendarSearch, CalendarSync } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useDirectory } from "@/components/clinic/use-directory";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useItems } from "@/components/record/use-items";
import { goBack, LinkButton, useQuery } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Notice } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/states";
import { request } from "@/lib/accounts/client/request";
import { byId } from "@/lib/booking/finding";
import type { Appointment } from "@/lib/booking/schema";
import type { Directory, Service } from "@/lib/clinic/schema";
import { AskReception } from "./ask-reception";
import { ConfirmFooter } from "./confirm-footer";
import { Done } from "./done";
import { type Chosen, timesHref, useChosen } from "./flow";
import { Summary } from "./summary";
import { Times } from "./times";
import { useChangeRights } from "./use-change-rights";
import { useNeedsApproval, useOrdersFor } from "./use-needs-approval";
import { type Placing, useOnRequest, usePlacing } from "./use-placing";

interface MoveProps {
  visit: Appointment;
  placing: Placing;
}

function Present({ visit }: { visit: Appointment }): ReactNode {
  const t = useTranslations("booking.move");
  const moment = useZoneWords(visit.timeZone).moment(Date.parse(visit.start));
  return (
    <Notice tone="info" title={t("now", { moment })}>
      <p>{t("stays")}</p>
    </Notice>
  );
}

function Confirm(
  props: MoveProps & { directory: Directory; service: Service; chosen: Chosen },
): ReactNode {
  const { visit, placing, directory, service, chosen } = props;
  const t = useTranslations("booking.move");
  const isRequest = useNeedsApproval(service, chosen, visit.id);
  const { start, practitionerId } = chosen;
  const body = { start, practitionerId, baseRevision: visit.revision, onRequest: useOnRequest() };
  const send = (): Promise<Appointment> =>
    request("POST", `/api/v1/appointments/${visit.id}/move`, body);
  const footer = (
    <ConfirmFooter placing={placing} icon={CalendarSync} onConfirm={send}>
      {t(isRequest ? "ask" : "confirm")}
    </ConfirmFooter>
  );
  return (
    <Screen
      title={t("check")}
      kicker={service.name}
      back={() => goBack(timesHref())}
      footer={footer}
    >
      {isRequest && visit.status === "booked" && <Notice tone="warn">{t("approvalAgain")}</Notice>}
      <Summary {...{ directory, service, chosen, isRequest }} />
      <Present visit={visit} />
    </Screen>
  );
}

function Move({ visit, placing }: MoveProps): ReactNode {
  const t = useTranslations("booking.move");
  const remote = useDirectory();
  const { canMove } = useChangeRights(visit);
  const recall = useOrdersFor(visit.serviceId, visit.id).find(({ kind }) => kind === "recall");
  const chosen = useChosen();
  const directory = remote.value;
  const service = byId(directory?.services ?? [], visit.serviceId);
  const ready = canMove && directory && service && { directory, service, placing };
  if (ready && chosen) return <Confirm {...ready} visit={visit} chosen={chosen} />;

  return (
    <Screen
      title={t(visit.status === "requested" ? "titleRequest" : "title")}
      kicker={visit.service.name}
      back={`/visits/view?id=${visit.id}`}
    >
      {canMove ? <Present visit={visit} /> : <AskReception visit={visit} />}
      {canMove && <RemoteState remote={remote} />}
      {ready && (
        <Times
          {...ready}
          moving={visit}
          practitionerId={visit.practitionerId}
          notBefore={recall?.meetsFrom}
          startOn={recall?.dueOn ?? undefined}
        />
      )}
    </Screen>
  );
}

/** Moves the visit `?id=`, or changes the time that a request asks for. */
export default function MoveScreen(): ReactNode {
  const t = useTranslations("booking");
  const placing = usePlacing();
  const visits = useItems("appointments");
  const visit = byId(visits ?? [], useQuery("id"));
  const doneId = useQuery("done");
  if (doneId) return <Done id={doneId} placed={placing.placed} isMove />;
  if (visit) return <Move visit={visit} placing={placing} />;
  return (
    <Screen title={t("move.title")} back="/visits">
      {visits && (
        <EmptyState icon={CalendarSearch} title={t("move.unknown")}>
          <LinkButton href="/visits">{t("capped.see")}</LinkButton>
        </EmptyState>
      )}
    </Screen>
  );
}
