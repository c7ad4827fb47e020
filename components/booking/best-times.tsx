import { Check, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useRecord } from "@/components/record/context";
import { useDraft, useRecordKey } from "@/components/record/use-draft";
import { placeOf, useDeviceZone } from "@/components/travel/use-device-zone";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { request } from "@/lib/accounts/client/request";
import type { Wishes } from "@/lib/booking/best";
import type { BestQuery, BestSlot } from "@/lib/booking/best-schema";
import { queryOf, type Search, zoneOf } from "@/lib/booking/client/slots";
import { byId } from "@/lib/booking/finding";
import type { Slot } from "@/lib/booking/schema";
import type { Directory } from "@/lib/clinic/schema";
import type { Page } from "@/lib/platform/http/page";
import { offsetAt } from "@/lib/platform/time/zone";
import { useAnswerTo } from "./use-answer-to";
import { WishesFields } from "./wishes-fields";

const ANY_TIME: Wishes = { weekdays: [], parts: [] };
const TIME_CLASS =
  "flex w-full items-center gap-2 rounded-2xl border-2 border-brand bg-surface py-3 pr-2 pl-4 text-left hover:bg-soft";

interface BestTimesProps {
  directory: Directory;
  search: Search;
  from?: string;
  onPick(slot: Slot): void;
}

function fetchBest(question: BestQuery & { patientId: string }): Promise<Page<BestSlot>> {
  const { patientId, ...query } = question;
  return request("GET", `/api/v1/patients/${patientId}/best-slots?${queryOf(query)}`);
}

function BestTime({
  directory,
  from,
  slot,
  onPick,
}: BestTimesProps & { slot: BestSlot }): ReactNode {
  const t = useTranslations("booking");
  const [zone, here] = [zoneOf(directory, slot), useDeviceZone()];
  const words = useZoneWords(zone);
  const at = Date.parse(slot.start);
  const who = byId(directory.practitioners, slot.practitionerId)?.name;
  const where = byId(directory.sites, slot.siteId)?.name;
  const clock =
    offsetAt(at, zone) !== offsetAt(at, here) && t("best.zone", { place: placeOf(zone) });
  return (
    <li>
      <button type="button" className={TIME_CLASS} onClick={() => onPick(slot)}>
        <span className="flex min-w-0 flex-1 flex-col gap-0.5">
          <span className="leading-tight font-bold">{words.moment(at)}</span>
          <span className="text-sm text-muted">
            {[who, where, clock].filter(Boolean).join(" · ")}
          </span>
          {slot.reasons.map((reason) => (
            <span key={reason} className="flex gap-1.5 text-xs text-ok">
              <Check aria-hidden size="1.2em" className="mt-0.5" />
              {t(from && reason === "soonest" ? "best.onceDue" : `best.reasons.${reason}`)}
            </span>
          ))}
        </span>
        <ChevronRight aria-hidden className="text-brand" />
      </button>
    </li>
  );
}

function Suggestions(
  props: BestTimesProps & { kept: Wishes; keep(wishes: Wishes): void },
): ReactNode {
  const { search, from, kept, keep } = props;
  const t = useTranslations("booking.best");
  const [wishes, setWishes] = useState(kept);
  const lists = { weekdays: wishes.weekdays.join(), parts: wishes.parts.join() };
  const patientId = useRecord().patient.id;
  const remote = useAnswerTo(fetchBest, { patientId, ...search, ...lists, from });
  const slots = remote.value?.items ?? [];
  const hasWishes = Boolean(lists.weekdays || lists.parts);

  function change(next: Wishes): void {
    setWishes(next);
    keep(next);
  }

  return (
    <>
      <WishesFields wishes={wishes} onChange={change} />
      <RemoteState remote={remote} />
      {remote.value && slots.length === 0 && (
        <Notice tone="warn" role="status">
          <p>{t(hasWishes ? "noneSuits" : "none")}</p>
          {hasWishes && (
            <Button variant="secondary" size="small" onClick={() => change(ANY_TIME)}>
              {t("anyTime")}
            </Button>
          )}
        </Notice>
      )}
      <ol aria-label={t("label")} className="flex flex-col gap-2 empty:hidden">
        {slots.map((slot) => (
          <BestTime key={slot.start + slot.practitionerId} {...props} slot={slot} />
        ))}
      </ol>
    </>
  );
}

/** The three best times, each with its reasons. The device remembers the times that suit. */
export function BestTimes(props: BestTimesProps): ReactNode {
  const { stored, store } = useDraft<Wishes>(useRecordKey("times-that-suit"));
  if (stored === undefined) return null;
  return <Suggestions {...props} kept={stored ?? ANY_TIME} keep={(wishes) => void store(wishes)} />;
}
