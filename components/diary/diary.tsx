"use client";

import { CalendarOff, DoorOpen, Plus, WifiOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useMe } from "@/components/accounts/staff/me";
import type { Remote } from "@/components/accounts/use-remote";
import { SetUpLink } from "@/components/clinic/set-up-link";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/states";
import { capitalise } from "@/components/ui/use-time-words";
import { fetchDiary } from "@/lib/diary/client/api";
import { columnsOf, type Subject, subjectsOf } from "@/lib/diary/columns";
import { type Plan, planOf } from "@/lib/diary/plan";
import { diaryZone } from "@/lib/diary/working";
import { addDays, dayNumber, weekdayIndex } from "@/lib/platform/time/days";
import { useDesk } from "./desk-context";
import { DeskFrame } from "./desk-frame";
import { Grid } from "./grid/grid";
import { useIsLive, useLiveRemote } from "./live";
import { DeskPanels } from "./panels/desk-panels";
import { BookSheet, type Draft } from "./sheets/book-sheet";
import { WalkInSheet } from "./sheets/walk-in-sheet";
import { Toolbar } from "./toolbar";
import { idInAddress, useView, type View } from "./use-view";

/** The days that were asked for. While others are loading, the last ones stay, as `isOld`. */
function usePlan(from: string, days: number, siteId?: string): Remote<Plan> & { isOld: boolean } {
  const { directory } = useDesk();
  const load = useCallback(
    async () => ({ siteId, diary: await fetchDiary({ from, days, siteId }) }),
    [from, days, siteId],
  );
  const { value: last, ...remote } = useLiveRemote(load);
  const value = useMemo(
    () => last && planOf(last.diary, directory, last.siteId),
    [last, directory],
  );
  const isOld = value?.dates[0] !== from || value.dates.length !== days || value.siteId !== siteId;
  return { ...remote, value: isOld && remote.failure ? null : value, isOld };
}

/** A week is of one practitioner or room. One who was chosen stays through a day off. */
function choose(plan: Plan | null, view: View, viewerId: string): [Subject[], Subject?] {
  if (!plan) return [[]];
  const { by, only } = view;
  const subjects = subjectsOf(plan, by, viewerId);
  const { rooms, practitioners } = plan.directory;
  const isKnown = (by === "room" ? rooms : practitioners).some(({ id }) => id === only);
  if (!only || !isKnown) return [subjects, plan.dates.length > 1 ? subjects[0] : undefined];
  const shown = { by, id: only };
  return [subjects.some(({ id }) => id === only) ? subjects : [...subjects, shown], shown];
}

function Nobody({ date, siteId }: { date: string; siteId?: string }): ReactNode {
  const t = useTranslations("diary.empty");
  const { sites, practitioners } = useDesk().directory;
  const holiday = sites
    .filter(({ id }) => !siteId || id === siteId)
    .flatMap(({ holidays }) => holidays)
    .find((each) => each.date === date);
  const kind = practitioners.length === 0 ? "noRosters" : "nobody";
  return (
    <Card>
      <EmptyState icon={CalendarOff} title={holiday?.name || t(kind)} text={t(`${kind}Text`)}>
        {kind === "noRosters" && <SetUpLink />}
      </EmptyState>
    </Card>
  );
}

function DiaryScreen(): ReactNode {
  const t = useTranslations("diary");
  const me = useMe();
  const { directory } = useDesk();
  const isLive = useIsLive();
  const [view, changeView] = useView();
  const [draft, setDraft] = useState<Draft | null>(() => {
    const patientId = idInAddress("book");
    return patientId ? { patientId, serviceId: idInAddress("service") } : null;
  });
  const [isWalkIn, setWalkIn] = useState(false);

  const { siteId } = view;
  const timeZone = diaryZone(directory.sites, directory.practitioners, siteId);
  const words = useZoneWords(timeZone);
  const date = view.date ?? words.today;
  const isWeek = view.range === "week";
  const from = isWeek ? addDays(date, -weekdayIndex(dayNumber(date))) : date;
  const remote = usePlan(from, isWeek ? 7 : 1, siteId);
  const plan = remote.value;
  const [subjects, shown] = useMemo(() => choose(plan, view, me.id), [plan, view, me.id]);
  const columns = useMemo(
    () => (plan ? columnsOf(plan, shown ? [shown] : subjects) : []),
    [plan, subjects, shown],
  );
  const isThisYear = from.slice(0, 4) === words.today.slice(0, 4);
  const dayStyle = isThisYear ? "long" : "whole";
  const day = words.date(from, isWeek ? "full" : dayStyle);
  const canBook = directory.practitioners.some(({ serviceIds }) => serviceIds.length > 0);

  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <h1 aria-live="polite" className="mr-auto text-2xl font-bold">
          {isWeek ? t("weekOf", { day }) : capitalise(day)}
        </h1>
        <span role="status">
          {!isLive && (
            <Badge tone="warn" icon={WifiOff}>
              {t("notLive")}
            </Badge>
          )}
        </span>
        {canBook && (
          <div className="flex gap-2 max-sm:w-full max-sm:*:flex-1">
            <Button
              size="small"
              variant="secondary"
              icon={DoorOpen}
              onClick={() => setWalkIn(true)}
            >
              {t("walkIn.title")}
            </Button>
            <Button size="small" icon={Plus} onClick={() => setDraft({})}>
              {t("book.open")}
            </Button>
          </div>
        )}
      </div>
      <Toolbar {...{ view, date, subjects, shown }} onChange={changeView} />
      <div
        className={`grid items-start gap-4 ${isWeek ? "" : "xl:grid-cols-[minmax(0,1fr)_18rem]"}`}
      >
        <div className="flex min-w-0 flex-col gap-3">
          <RemoteState remote={remote} />
          {plan && columns.length === 0 && <Nobody date={plan.dates[0]!} siteId={siteId} />}
          {plan && columns.length > 0 && (
            <Grid {...{ plan, columns }} isOld={remote.isOld} onBook={setDraft} />
          )}
        </div>
        <DeskPanels key={siteId} siteId={siteId} />
      </div>
      {draft && (
        <BookSheet
          {...{ draft, date, siteId, timeZone }}
          onBooked={(bookedDate) => bookedDate !== date && changeView({ date: bookedDate })}
          onClose={() => setDraft(null)}
        />
      )}
      {isWalkIn && <WalkInSheet {...{ siteId, timeZone }} onClose={() => setWalkIn(false)} />}
    </>
  );
}

export function Diary(): ReactNode {
  return (
    <DeskFrame>
      <DiaryScreen />
    </DeskFrame>
  );
}
