import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { GapNotice } from "@/components/medicines/form/gap-notice";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { ScheduleSummary } from "@/components/schedule/schedule-summary";
import { Card } from "@/components/ui/card";
import { localDateAt } from "@/lib/dosing/zones";
import { regimenOf } from "@/lib/medications/change";
import { effectOf } from "@/lib/medications/form/effect";
import { applyChanges } from "@/lib/medications/form/requests";
import { moveTime } from "@/lib/requests/move-time";
import type { Wish, WishOf } from "@/lib/requests/schema";

/** The new schedule, when it begins, and what it does to the gap between doses. */
function MovedTime({ wish }: { wish: WishOf<"changeTime"> }): ReactNode {
  const t = useTranslations("requests.outcome");
  const words = useWords();
  const { patient, medications, events } = useRecord();
  const [now] = useState(Date.now);
  const before = medications.get(wish.medicationId);
  if (!before) return null;

  const context = { clock: patient, events: events.get(before.id) ?? [], now };
  // The first edit is the one that meets the doses of now.
  const after = applyChanges(before, moveTime(before, wish, now).slice(0, 1), context);
  const { from, oddGap } = effectOf(regimenOf(before, context), regimenOf(after, context), now);
  const date = words.date(localDateAt(patient.zones, from));
  return (
    <>
      <Card className="flex flex-col gap-2">
        <p>{from > now ? t("changeTimeOn", { date }) : t("changeTime")}</p>
        {after.schedule && <ScheduleSummary schedule={after.schedule} unit={after.unit} isPast />}
      </Card>
      {oddGap && <GapNotice {...oddGap} />}
    </>
  );
}

/** What approving will do. */
export function Outcome({ wish }: { wish: Wish }): ReactNode {
  const t = useTranslations("requests.outcome");
  if (wish.kind === "changeTime") return <MovedTime wish={wish} />;
  return <Card>{t(wish.kind === "forgot" && !wish.takenAt ? "notTaken" : wish.kind)}</Card>;
}
