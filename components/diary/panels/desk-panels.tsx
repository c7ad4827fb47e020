import { Armchair, Clock, Phone } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useCallback } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useMe } from "@/components/accounts/staff/me";
import { useNow } from "@/components/record/use-now";
import { fetchDesk, sendConfirmation } from "@/lib/diary/client/api";
import type { Desk, Entry } from "@/lib/diary/schema";
import { instantToWall, MINUTE } from "@/lib/platform/time/zone";
import { AttentionCard } from "../attention/attention-card";
import { facts, useDesk } from "../desk-context";
import { minutesSince } from "../grid/visit-block";
import { useLiveRemote } from "../live";
import { PhoneLink } from "../phone-link";
import { useReport } from "../use-report";
import { useSteps } from "../use-steps";
import { RowAction, Rows, ROWS_CLASS, VisitLine, VisitRow } from "./visit-row";

function WaitingRoom({ waiting }: Pick<Desk, "waiting">): ReactNode {
  const t = useTranslations("diary");
  const { nameOf } = useDesk();
  const { id } = useMe();
  const step = useSteps();
  const now = useNow(MINUTE);
  const isOwn = (visit: Entry): number => Number(visit.practitionerId === id);

  return (
    <AttentionCard
      icon={Armchair}
      title={t("waiting.title")}
      count={waiting.length || undefined}
      text={waiting.length === 0 ? t("waiting.nobody") : undefined}
    >
      <ul className={`${ROWS_CLASS} empty:hidden`}>
        {[...waiting]
          .sort((a, b) => isOwn(b) - isOwn(a))
          .map((visit) => {
            const { start, timeZone, arrivedAt, source, usedKiosk } = visit;
            const label = t("step.call");
            return (
              <VisitRow
                key={visit.id}
                visit={visit}
                lead={visit.ticket}
                actions={
                  <RowAction {...{ visit, label }} onAct={() => step(visit, "inConsultation")} />
                }
              >
                <p>
                  {facts(
                    instantToWall(Date.parse(start), timeZone).time,
                    nameOf(visit.practitionerId),
                  )}
                </p>
                <p>
                  {facts(
                    t("waitingFor", { minutes: minutesSince(arrivedAt ?? start, now) }),
                    source === "walkIn" && t("walkIn.title"),
                    usedKiosk && t("waiting.kiosk"),
                  )}
                </p>
              </VisitRow>
            );
          })}
      </ul>
    </AttentionCard>
  );
}

function Delays({ delays }: Pick<Desk, "delays">): ReactNode {
  const t = useTranslations("diary.late");
  const { directory, nameOf } = useDesk();
  const { lateMinutes } = directory.rules;
  if (delays.length === 0) return null;
  return (
    <AttentionCard icon={Clock} title={t("title")}>
      <ul className="flex flex-col gap-1">
        {delays.map(({ practitionerId, minutes }) => (
          <li key={practitionerId} className="flex justify-between gap-2">
            {nameOf(practitionerId)}{" "}
            <b className={`flex-none ${minutes >= lateMinutes ? "text-bad" : "text-warn"}`}>
              {t("by", { minutes })}
            </b>
          </li>
        ))}
      </ul>
      <p className="text-sm text-muted">{t("text", { minutes: lateMinutes })}</p>
    </AttentionCard>
  );
}

function Calls({ calls }: Pick<Desk, "calls">): ReactNode {
  const t = useTranslations("diary.calls");
  const { done } = useReport();
  if (calls.count === 0) return null;

  async function confirm({ id, start, patientName }: Entry): Promise<void> {
    await sendConfirmation(id, start);
    done(t("done", { name: patientName }));
  }

  return (
    <AttentionCard icon={Phone} title={t("title")} count={calls.count} text={t("text")}>
      <Rows list={calls} few={3}>
        {(visit) => (
          <VisitRow
            key={visit.id}
            visit={visit}
            actions={
              <RowAction
                visit={visit}
                label={t("confirm")}
                variant="soft"
                onAct={() => confirm(visit)}
              />
            }
          >
            <VisitLine visit={visit} isShort />
            {visit.phone ? <PhoneLink phone={visit.phone} /> : t("noPhone")}
          </VisitRow>
        )}
      </Rows>
    </AttentionCard>
  );
}

/** The present at one site, whichever day the diary shows. */
export function DeskPanels({ siteId }: { siteId?: string }): ReactNode {
  const remote = useLiveRemote(useCallback(() => fetchDesk(siteId), [siteId]));
  const desk = remote.value;
  return (
    <div className="grid grid-cols-[repeat(auto-fit,minmax(min(17rem,100%),1fr))] items-start gap-3">
      <RemoteState remote={remote} />
      {desk && (
        <>
          <WaitingRoom waiting={desk.waiting} />
          <Delays delays={desk.delays} />
          <Calls calls={desk.calls} />
        </>
      )}
    </div>
  );
}
