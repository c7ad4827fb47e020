import { Timer } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useNow } from "@/components/record/use-now";
import { HOUR, MINUTE } from "@/lib/platform/time/zone";

const COUNTS_WITHIN = 3 * HOUR;

/** It counts in minutes: ticking seconds would only hurry people. */
export function Countdown({ expiresAt, zone }: { expiresAt: string; zone: string }): ReactNode {
  const t = useTranslations("waitlist.offer");
  const words = useZoneWords(zone);
  const end = Date.parse(expiresAt);
  const left = Math.max(MINUTE, Math.floor((end - useNow()) / MINUTE) * MINUTE);
  return (
    <p role="timer" className="flex gap-2 text-sm font-bold text-warn">
      <Timer aria-hidden size="1.25em" className="flex-none" />
      {left < COUNTS_WITHIN
        ? t("left", { duration: words.duration(left), time: words.time(end) })
        : t("until", { moment: words.moment(end) })}
    </p>
  );
}
