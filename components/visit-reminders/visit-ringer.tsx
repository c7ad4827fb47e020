import { type ReactNode, useEffect, useState } from "react";
import { useCheckedRing } from "@/components/alarm/use-checked-ring";
import { useRecord } from "@/components/record/context";
import { useDraft, useRecordKey } from "@/components/record/use-draft";
import { useNow } from "@/components/record/use-now";
import { usePath, useQuery } from "@/components/shell/navigation";
import { closeVisitNotifications } from "@/lib/offline/notifications";
import { isStale, type RemindedVisit, ringingSince } from "@/lib/visit-reminders/device";
import { useRemindedVisits } from "./use-reminded-visits";
import { VisitAlarm } from "./visit-alarm";

const RINGS_REMEMBERED = 30;

interface Ring {
  id: string;
  start: number;
  at: number;
}

const nameOf = ({ id, start, at }: Ring): string => `${id} ${start} ${at}`;

function useStaleClosed(visits: RemindedVisit[] | undefined): void {
  const patientId = useRecord().patient.id;
  useEffect(() => {
    const knownOf = (id: string): RemindedVisit | undefined => visits?.find((one) => one.id === id);
    void closeVisitNotifications(patientId, (told) => isStale(told, knownOf(told.id), false));
  }, [patientId, visits]);
}

/** Rings a visit while the app is open, network or not. It lies over the screen, so no form is lost. */
export default function VisitRinger(): ReactNode {
  const visits = useRemindedVisits();
  const now = useNow();
  const { stored, store } = useDraft<string[]>(useRecordKey("visit-rings-heard"));
  const [shown, setShown] = useState<Ring | null>(null);
  const [closed, setClosed] = useState<string[]>([]);
  const askedFor = useQuery("id");
  const isOnReminder = usePath() === "/visits/reminder";
  useStaleClosed(visits);

  const heard = [...new Set([...(stored ?? []), ...closed])];
  const due = (visits ?? []).flatMap((visit): Ring[] => {
    const at = ringingSince(visit, now);
    return at === null ? [] : [{ id: visit.id, start: visit.start, at }];
  });
  const next = stored === undefined ? undefined : due.find((ring) => !heard.includes(nameOf(ring)));
  const isChecked = useCheckedRing(next?.at ?? null) !== null;
  // It stays until it is answered, unless its visit moves, is cancelled or begins.
  const visit = visits?.find(({ id, start, status }) => {
    return id === shown?.id && start === shown.start && status === "booked" && now < start;
  });

  const unstored = closed.some((name) => !stored?.includes(name)) ? heard.join() : null;
  useEffect(() => {
    if (unstored) void store(unstored.split(",").slice(-RINGS_REMEMBERED));
  }, [unstored, store]);

  function close(ring: Ring): void {
    setClosed([...closed, nameOf(ring)].slice(-RINGS_REMEMBERED));
    setShown(null);
  }

  // Someone who has tapped the notification has heard it already.
  if (next && isOnReminder && askedFor === next.id) close(next);
  else if (next && isChecked && !visit) setShown(next);

  if (!shown || !visit) return null;
  return <VisitAlarm visit={visit} ringAt={shown.at} onClose={() => close(shown)} />;
}
