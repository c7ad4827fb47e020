import { CalendarCheck, CalendarClock, CalendarOff, ClipboardPen } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { Panel } from "@/components/accounts/panels/panel";
import { RemoteState } from "@/components/accounts/remote-state";
import { useMe } from "@/components/accounts/staff/me";
import { useRemote } from "@/components/accounts/use-remote";
import { ClinicFailure } from "@/components/clinic/failure";
import { useDirectory } from "@/components/clinic/use-directory";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { bookingPath } from "@/components/registry/desk/paths";
import { Badge } from "@/components/ui/badge";
import { Button, buttonClass } from "@/components/ui/button";
import { request } from "@/lib/accounts/client/request";
import { byId } from "@/lib/booking/finding";
import { holdsForClinic } from "@/lib/platform/access/policy";
import type { Page } from "@/lib/platform/http/page";
import type { VisitOrder } from "@/lib/visit-orders/schema";
import { OrderSheet } from "./order-sheet";
import { useDueWords } from "./use-due-words";

const LOOKS = {
  open: { tone: "warn", icon: CalendarClock },
  booked: { tone: "ok", icon: CalendarCheck },
  withdrawn: { tone: "plain", icon: CalendarOff },
  dismissed: { tone: "plain", icon: CalendarOff },
} as const;

/** Beside all that are open, this many of the latest. */
const LATEST_SHOWN = 5;

interface OrderRowProps {
  order: VisitOrder;
  patientId: string;
  today: string;
  /** Left out for those who may not. */
  onEnd?(isEnded: boolean): void;
}

function OrderRow({ order, patientId, today, onEnd }: OrderRowProps): ReactNode {
  const t = useTranslations("booking.orders");
  const book = useTranslations("registry.desk")("bookOrder");
  const { state, service, practitioner, orderedBy, note, isAutomatic } = order;
  const source = isAutomatic ? t("automatic") : orderedBy && t("askedBy", { name: orderedBy });
  const facts = [useDueWords(today)(order), source].filter(Boolean);
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-1 py-2 text-sm">
      <div className="min-w-0 flex-1 basis-48">
        <p>
          <b>{service}</b>
          {practitioner && ` · ${practitioner}`}
        </p>
        <p className="text-xs text-muted">{facts.join(" · ")}</p>
        {note && <p className="text-xs whitespace-pre-line">“{note}”</p>}
      </div>
      <Badge {...LOOKS[state]}>{t(`states.${state}`)}</Badge>
      {state === "open" && (
        <a
          href={bookingPath(patientId, order.serviceId)}
          aria-label={`${book}: ${service}`}
          className={buttonClass({ size: "small", variant: "soft" })}
        >
          {book}
        </a>
      )}
      {onEnd && state !== "booked" && (
        <Button variant="quiet" size="small" onClick={() => onEnd(state === "open")}>
          {t(state === "open" ? "withdraw" : "restore")}
        </Button>
      )}
    </li>
  );
}

/** A patient's ordered visits and recalls, for the desk. Only clinicians change them. */
export function OrdersPanel({ patientId }: { patientId: string }): ReactNode {
  const t = useTranslations("booking.orders");
  const me = useMe();
  const path = `/api/v1/patients/${patientId}/visit-orders`;
  const remote = useRemote(useCallback(() => request<Page<VisitOrder>>("GET", path), [path]));
  const directory = useDirectory().value;
  const clock = byId(directory?.practitioners ?? [], me.id) ?? directory?.practitioners[0];
  const { today } = useZoneWords(clock?.timeZone ?? "UTC");
  const { failure, run } = useTask();
  const [isOrdering, setIsOrdering] = useState(false);
  const mayOrder = holdsForClinic(me.roles, "visitOrders:make") && me.patientId !== patientId;
  const orders = remote.value?.items.filter(({ state }, i) => state === "open" || i < LATEST_SHOWN);

  function end({ id }: VisitOrder, isEnded: boolean): void {
    void run(() => request("PATCH", `${path}/${id}`, { isEnded }).then(remote.reload));
  }

  function saved(): void {
    setIsOrdering(false);
    remote.reload();
  }

  return (
    <Panel icon={ClipboardPen} title={t("panel")}>
      <RemoteState remote={remote} />
      <ClinicFailure failure={failure} />
      {orders?.length === 0 && <p className="text-sm text-muted">{t("none")}</p>}
      <ul className="divide-y divide-line empty:hidden">
        {orders?.map((order) => (
          <OrderRow
            key={order.id}
            {...{ order, patientId, today }}
            onEnd={mayOrder ? (isEnded) => end(order, isEnded) : undefined}
          />
        ))}
      </ul>
      {mayOrder && directory && (
        <Button
          variant="secondary"
          size="small"
          icon={ClipboardPen}
          className="self-start"
          onClick={() => setIsOrdering(true)}
        >
          {t("add")}
        </Button>
      )}
      {isOrdering && directory && (
        <OrderSheet
          {...{ directory, patientId, today }}
          onSaved={saved}
          onClose={() => setIsOrdering(false)}
        />
      )}
    </Panel>
  );
}
