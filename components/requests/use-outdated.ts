import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useNow } from "@/components/record/use-now";
import { useDays } from "@/components/today/use-doses";
import { MINUTE } from "@/lib/platform/time/zone";
import { type Outdated, whyOutdated } from "@/lib/requests/outdated";
import type { CareRequest } from "@/lib/requests/schema";

/** Why an open request can no longer be approved, by the rule that the server applies. */
export function useOutdated(request: CareRequest): Outdated | null {
  const { medications, today } = useRecord();
  const now = Math.max(useNow(MINUTE), Date.now());
  const { wish } = request;
  const id = wish.medicationId ?? "";
  const day = wish.kind === "forgot" ? wish.dueAt.slice(0, 10) : today;
  const events = useDays(day, day)?.record.events.get(id) ?? [];
  const stockEntries =
    useItems("stockEntries")?.filter(({ medicationId }) => medicationId === id) ?? [];
  return whyOutdated(request, {
    now,
    today,
    medication: medications.get(id),
    events,
    stockEntries,
  });
}
