import { CalendarX, Check, CircleHelp, type LucideIcon, MapPinned, UserX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { shownStatus, StatusBadge } from "@/components/clinic/status-badge";
import { useNow } from "@/components/record/use-now";
import { Badge, type Tone } from "@/components/ui/badge";
import { DelayBadge } from "@/components/visit-reminders/delay-badge";
import { MINUTE } from "@/lib/platform/time/zone";
import { type Shelf, shelfOf, type Visit } from "@/lib/visits/visit";

const LOOKS: Record<Exclude<Shelf, "upcoming">, { tone: Tone; icon: LucideIcon }> = {
  attended: { tone: "ok", icon: Check },
  missed: { tone: "bad", icon: UserX },
  calledOff: { tone: "bad", icon: CalendarX },
  unrecorded: { tone: "warn", icon: CircleHelp },
};

interface VisitBadgesProps {
  visit: Visit;
  /** Leaves out what goes without saying on Today. */
  onlyNews?: boolean;
}

export function VisitBadges({ visit, onlyNews }: VisitBadgesProps): ReactNode {
  const t = useTranslations("visits");
  const shelf = shelfOf(visit, useNow(MINUTE));
  const { clinic } = visit;
  const hasStatus = clinic && (shelf === "upcoming" || clinic.status === "declined");
  const isNews = clinic && shownStatus(clinic) !== "booked";
  return (
    <span className="mt-1 flex flex-wrap gap-1.5 empty:hidden">
      {hasStatus && (isNews || !onlyNews) && <StatusBadge visit={clinic} />}
      {!hasStatus && shelf !== "upcoming" && <Badge {...LOOKS[shelf]}>{t(`shelf.${shelf}`)}</Badge>}
      {clinic && <DelayBadge visit={clinic} />}
      {!clinic && !onlyNews && (
        <Badge tone="plain" icon={MapPinned}>
          {t("elsewhere")}
        </Badge>
      )}
    </span>
  );
}
