import { CalendarClock, CalendarX, Hourglass, UserRound } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { StatusBadge } from "@/components/clinic/status-badge";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useNow } from "@/components/record/use-now";
import { Button, buttonClass } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Sheet } from "@/components/ui/sheet";
import { WaitingForm } from "@/components/waitlist/desk-form";
import { fetchVisit } from "@/lib/diary/client/api";
import type { DeskVisit } from "@/lib/diary/schema";
import { facts, useDesk } from "../desk-context";
import { PhoneLink } from "../phone-link";
import { isMovable } from "../use-move";
import { focusOnMount } from "./actions";
import { CancelForm, DeclineForm, MoveForm } from "./change-forms";
import { FactList } from "./fact-list";
import { StepButtons } from "./step-buttons";

const FORMS = { move: MoveForm, cancel: CancelForm, decline: DeclineForm, wait: WaitingForm };
const SMALL = { size: "small", variant: "soft" } as const;

function VisitFacts({ visit }: { visit: DeskVisit }): ReactNode {
  const t = useTranslations("diary.visit");
  const mode = useTranslations("clinic.mode");
  const words = useZoneWords(visit.timeZone);
  const { service, birthDate, phone, arrivedAt, calledAt } = visit;
  const time = (instant: string): string => words.time(Date.parse(instant));
  const progress = facts(
    visit.ticket && t("ticket", { ticket: visit.ticket }),
    arrivedAt && t("arrivedAt", { time: time(arrivedAt) }),
    calledAt && t("calledAt", { time: time(calledAt) }),
  );
  const place = service.mode === "video" ? mode("video") : facts(visit.room, visit.site?.name);
  return (
    <FactList
      rows={[
        [t("status"), <StatusBadge key="status" visit={visit} />],
        [t("when"), `${words.moment(Date.parse(visit.start))}–${time(visit.end)}`],
        [t("what"), facts(service.name, visit.practitioner)],
        [t("where"), place],
        [t("progress"), progress],
        [t("born"), birthDate && words.date(birthDate, "full")],
        [t("phone"), phone && <PhoneLink phone={phone} />],
        [t("note"), visit.note],
        [t("reason"), visit.reason],
        [t("booked"), facts(t(`source.${visit.source}`), words.moment(Date.parse(visit.bookedAt)))],
      ]}
    />
  );
}

function SeriesList({ visit }: { visit: DeskVisit }): ReactNode {
  const t = useTranslations("diary.visit");
  const { openVisit } = useDesk();
  const words = useZoneWords(visit.timeZone);
  const { series } = visit;
  const position = series.findIndex(({ id }) => id === visit.id) + 1;
  return (
    <Disclosure title={t("series", { position, count: series.length })}>
      <RowList>
        {series.map(({ id, start, status }) => (
          <li key={id}>
            <button
              type="button"
              aria-current={id === visit.id}
              className="flex min-h-11 w-full items-center justify-between gap-2 px-3 text-left aria-[current=true]:font-bold"
              onClick={() => openVisit(id)}
            >
              {words.moment(Date.parse(start))}
              <StatusBadge visit={{ status, confirmedAt: null }} />
            </button>
          </li>
        ))}
      </RowList>
    </Disclosure>
  );
}

function VisitTasks({ visit, onClose }: { visit: DeskVisit; onClose(): void }): ReactNode {
  const t = useTranslations("diary.visit");
  const words = useZoneWords(visit.timeZone);
  const [form, setForm] = useState<keyof typeof FORMS | null>(null);
  const isAhead = Date.parse(visit.start) > useNow();
  const ending = visit.status === "requested" ? "decline" : "cancel";

  if (form) {
    const Form = FORMS[form];
    return (
      <>
        <div className="-mt-3">
          <h3 ref={focusOnMount} tabIndex={-1} className="text-lg font-bold">
            {t(form)}
          </h3>
          <p className="text-muted">
            {facts(visit.service.name, words.moment(Date.parse(visit.start)), visit.practitioner)}
          </p>
        </div>
        <Form visit={visit} onBack={() => setForm(null)} onDone={onClose} />
      </>
    );
  }
  return (
    <>
      <VisitFacts visit={visit} />
      <StepButtons visit={visit} onDone={onClose} />
      <div className="flex flex-wrap gap-2 *:flex-auto">
        {isMovable(visit) && (
          <>
            <Button {...SMALL} icon={CalendarClock} onClick={() => setForm("move")}>
              {t("move")}
            </Button>
            <Button {...SMALL} icon={CalendarX} onClick={() => setForm(ending)}>
              {t(ending)}
            </Button>
          </>
        )}
        {visit.status === "booked" && isAhead && (
          <Button {...SMALL} icon={Hourglass} onClick={() => setForm("wait")}>
            {t("wait")}
          </Button>
        )}
        <a href={`/staff/patients/${visit.patientId}`} className={buttonClass(SMALL)}>
          <UserRound aria-hidden size="1.2em" />
          {t("patient")}
        </a>
      </div>
      {visit.series.length > 1 && <SeriesList visit={visit} />}
    </>
  );
}

/** It is read once, since each read is audited. A step on a visit that has moved on is refused. */
export function VisitSheet({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const t = useTranslations("diary.visit");
  const remote = useRemote(useCallback(() => fetchVisit(id), [id]));
  return (
    <Sheet title={remote.value?.patientName ?? t("title")} onClose={onClose}>
      <RemoteState remote={remote} />
      {remote.value && <VisitTasks visit={remote.value} onClose={onClose} />}
    </Sheet>
  );
}
