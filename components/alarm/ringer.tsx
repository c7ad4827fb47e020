import { type ReactNode, useEffect, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useDraft, useRecordKey } from "@/components/record/use-draft";
import { useNow } from "@/components/record/use-now";
import { goBack } from "@/components/shell/navigation";
import { useNearDoses } from "@/components/today/use-doses";
import { publishComingDoses } from "@/lib/offline/coming-doses";
import type { MedicineDose } from "@/lib/offline/days";
import { closeSettledNotifications } from "@/lib/offline/notifications";
import { latestRing } from "@/lib/offline/ringing";
import { Alarm } from "./alarm";
import { useCheckedRing } from "./use-checked-ring";

/** Keeps the service worker and the notifications on show in step with the record. */
function usePublishedDoses(doses: readonly MedicineDose[]): void {
  const { account, patient } = useRecord();
  useEffect(() => {
    void publishComingDoses(account.id, patient.id, doses);
    void closeSettledNotifications(doses);
  }, [account.id, patient.id, doses]);
}

interface RingerProps {
  /** False in the record of someone who has their own phone: that one rings. */
  rings: boolean;
  isAskedFor: boolean;
}

/** Rings while the app is open, network or not. It lies over the screen, so no form is lost. */
export function Ringer({ rings, isAskedFor }: RingerProps): ReactNode {
  const doses = useNearDoses();
  const now = useNow();
  const ringAt = useCheckedRing(rings ? latestRing(doses, now) : null);
  const heard = useDraft<number>(useRecordKey("ring-heard"));
  const [shown, setShown] = useState({ ringAt: 0, isOpen: false });
  usePublishedDoses(doses);

  // A ring that was heard "in the future" only shows that the clock has been put right since.
  const past = [0, heard.stored ?? 0, shown.ringAt].filter((ring) => ring <= now);
  const isNew = ringAt !== null && heard.stored !== undefined && ringAt > Math.max(...past);
  if (isNew) setShown({ ringAt, isOpen: true });

  function close(): void {
    const lastRing = latestRing(doses, Date.now()) ?? 0;
    const upTo = Math.max(shown.ringAt, lastRing);
    setShown({ ringAt: upTo, isOpen: false });
    void heard.store(upTo);
    if (isAskedFor) goBack("/today");
  }

  if (!shown.isOpen && !isAskedFor) return null;
  // Someone who has tapped the notification has heard it already.
  return (
    <Alarm ringAt={isAskedFor ? null : shown.ringAt} isAskedFor={isAskedFor} onClose={close} />
  );
}
