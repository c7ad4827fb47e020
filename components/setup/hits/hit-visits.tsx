import { CalendarClock } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, type RefObject, useCallback, useEffect, useRef, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { AttentionCard } from "@/components/diary/attention/attention-card";
import { useLiveRemote } from "@/components/diary/live";
import { Button } from "@/components/ui/button";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import type { Hit, HitList } from "@/lib/booking/hits/schema";
import { HitSheet } from "./hit-sheet";
import { HitSummary } from "./hit-summary";
import type { Outcome } from "./remedy-form";

const FEW = 3;

/** A change is often made far down the page, and what it hits must not go unseen. */
function useRevealed(total: number | undefined): RefObject<HTMLUListElement | null> {
  const list = useRef<HTMLUListElement>(null);
  const known = useRef(total);
  useEffect(() => {
    const hasGrown = (total ?? 0) > (known.current ?? Infinity);
    if (hasGrown) list.current?.parentElement?.scrollIntoView({ block: "nearest" });
    known.current = total;
  }, [total]);
  return list;
}

/** The visits that changes of the set-up have hit. Nothing, while there are none. */
export function HitVisits({ practitionerId }: { practitionerId?: string }): ReactNode {
  const t = useTranslations("setup.hits");
  const toast = useToast();
  const path = `/api/v1/hit-visits${practitionerId ? `?practitionerId=${practitionerId}` : ""}`;
  const remote = useLiveRemote(useCallback(() => request<HitList>("GET", path), [path]));
  const [showsAll, setShowsAll] = useState(false);
  const [open, setOpen] = useState<{ id: string; last?: Outcome } | null>(null);
  const list = useRevealed(remote.value?.total);
  if (!remote.value) return remote.failure && <RemoteState remote={remote} />;
  const { items, total } = remote.value;
  if (total === 0) return null;
  const hit = items.find(({ visit }) => visit.id === open?.id);

  /** Goes straight on to the next, since one change often hits a whole day. */
  function goOn(done: Hit, outcome: Outcome): void {
    const next = items[items.findIndex(({ visit }) => visit.id === done.visit.id) + 1];
    remote.reload();
    setOpen(next ? { id: next.visit.id, last: outcome } : null);
    if (!next) toast(outcome);
  }

  return (
    <AttentionCard icon={CalendarClock} title={t("title")} count={total} text={t("text")}>
      <ul ref={list} className="divide-y divide-line">
        {items.slice(0, showsAll ? undefined : FEW).map((each) => (
          <li key={each.visit.id} className="flex flex-wrap items-center gap-x-4 gap-y-2 py-2">
            <HitSummary hit={each} />
            <Button variant="secondary" size="small" onClick={() => setOpen({ id: each.visit.id })}>
              {t("resolve")}
              <span className="sr-only">{each.patientName}</span>
            </Button>
          </li>
        ))}
      </ul>
      {items.length > FEW && (
        <Button
          variant="quiet"
          size="small"
          className="self-start"
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? t("fewer") : t("more", { count: items.length - FEW })}
        </Button>
      )}
      {hit && (
        <HitSheet
          hit={hit}
          last={open?.last}
          onDone={(outcome) => goOn(hit, outcome)}
          onClose={() => setOpen(null)}
        />
      )}
    </AttentionCard>
  );
}
