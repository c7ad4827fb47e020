import { CalendarClock, History } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { Panel, PANEL_ACTION } from "@/components/accounts/panels/panel";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { StatusBadge } from "@/components/clinic/status-badge";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { Button } from "@/components/ui/button";
import { request } from "@/lib/accounts/client/request";
import type { Appointment } from "@/lib/booking/schema";
import { STEPS } from "@/lib/booking/vocabulary";
import type { Page } from "@/lib/platform/http/page";
import { instantToWall } from "@/lib/platform/time/zone";

const EARLIER_SHOWN = 8;

function isAhead({ status, start, timeZone }: Appointment): boolean {
  const isOver = status === "done" || status === "noShow" || STEPS[status].length === 0;
  return !isOver && start.slice(0, 10) >= instantToWall(Date.now(), timeZone).date;
}

function VisitRow({ visit }: { visit: Appointment }): ReactNode {
  const words = useZoneWords(visit.timeZone);
  const facts = [visit.service.name, visit.practitioner, visit.site?.name];
  return (
    <li className="py-0.5">
      <a
        href={`/staff/diary?visit=${visit.id}`}
        className="flex min-h-13 flex-wrap items-center gap-x-3 gap-y-1 rounded-xl px-2 py-1.5 hover:bg-soft"
      >
        <span className="min-w-48 flex-1">
          <span className="block font-bold">{words.moment(Date.parse(visit.start))}</span>
          <span className="block text-sm text-muted">{facts.filter(Boolean).join(" · ")}</span>
          {visit.reason && <span className="block text-sm text-muted">{visit.reason}</span>}
        </span>
        {visit.status === "arrived" && <span className="font-bold">{visit.ticket}</span>}
        <StatusBadge visit={visit} />
      </a>
    </li>
  );
}

function VisitRows({ visits }: { visits: Appointment[] }): ReactNode {
  return (
    <ul className="-mx-2 divide-y divide-line empty:hidden">
      {visits.map((visit) => (
        <VisitRow key={visit.id} visit={visit} />
      ))}
    </ul>
  );
}

export function VisitsPanel({ patientId }: { patientId: string }): ReactNode {
  const t = useTranslations("registry.visits");
  const [showsAll, setShowsAll] = useState(false);
  const path = `/api/v1/patients/${patientId}/appointments`;
  const remote = useRemote(useCallback(() => request<Page<Appointment>>("GET", path), [path]));
  const visits = remote.value?.items ?? [];
  const ahead = visits.filter(isAhead).reverse();
  const earlier = visits.filter((visit) => !isAhead(visit));

  return (
    <>
      <Panel icon={CalendarClock} title={t("ahead")}>
        <RemoteState remote={remote} />
        {remote.value && ahead.length === 0 && <p className="text-muted">{t("none")}</p>}
        <VisitRows visits={ahead} />
      </Panel>
      {earlier.length > 0 && (
        <Panel icon={History} title={t("earlier")}>
          <VisitRows visits={showsAll ? earlier : earlier.slice(0, EARLIER_SHOWN)} />
          {!showsAll && earlier.length > EARLIER_SHOWN && (
            <Button {...PANEL_ACTION} onClick={() => setShowsAll(true)}>
              {t("all", { count: earlier.length })}
            </Button>
          )}
        </Panel>
      )}
    </>
  );
}
