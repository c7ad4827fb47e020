import {
  AlarmClock,
  Bell,
  Check,
  CircleAlert,
  CircleMinus,
  Clock,
  type LucideIcon,
} from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import type { DoseStatus } from "@/lib/dosing/doses";

export const STATUS_LOOKS: Record<DoseStatus, { tone: Tone; icon: LucideIcon }> = {
  upcoming: { tone: "plain", icon: Clock },
  due: { tone: "warn", icon: Bell },
  snoozed: { tone: "warn", icon: AlarmClock },
  taken: { tone: "ok", icon: Check },
  skipped: { tone: "plain", icon: CircleMinus },
  missed: { tone: "bad", icon: CircleAlert },
};

const BY_URGENCY: DoseStatus[] = ["due", "snoozed", "missed", "upcoming", "skipped", "taken"];

/** The status that stands for several doses: the one that most needs a look. */
export function overallStatus(statuses: readonly DoseStatus[]): DoseStatus | undefined {
  return BY_URGENCY.find((status) => statuses.includes(status));
}

interface StatusBadgeProps {
  status: DoseStatus;
  /** It holds for only some of the doses that the badge stands for. */
  isPartial?: boolean;
}

export function StatusBadge({ status, isPartial }: StatusBadgeProps): ReactNode {
  const t = useTranslations("today.status");
  return (
    <Badge {...STATUS_LOOKS[status]}>
      {t(isPartial && status === "skipped" ? "partly" : status)}
    </Badge>
  );
}
