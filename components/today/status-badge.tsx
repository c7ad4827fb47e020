import {
  AlarmClock,
  Bell,
  BellOff,
  Check,
  CircleAlert,
  CircleDashed,
  CircleMinus,
  Clock,
  type LucideIcon,
} from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { type DoseStatus, isSetAside, statusOf } from "@/lib/dosing/doses";
import type { MedicineDose } from "@/lib/offline/days";

export type ShownStatus = DoseStatus | "suspended" | "beforeEntry";

/** Nobody is told that they missed a dose which never rang. */
export function shownStatus(dose: MedicineDose, now: number): ShownStatus {
  if (isSetAside(dose)) return "suspended";
  const status = statusOf(dose, now);
  const isBeforeEntry = dose.dueAt < Date.parse(dose.medication.createdAt);
  return status === "missed" && isBeforeEntry ? "beforeEntry" : status;
}

export const STATUS_LOOKS: Record<ShownStatus, { tone: Tone; icon: LucideIcon }> = {
  upcoming: { tone: "plain", icon: Clock },
  due: { tone: "warn", icon: Bell },
  snoozed: { tone: "warn", icon: AlarmClock },
  taken: { tone: "ok", icon: Check },
  skipped: { tone: "plain", icon: CircleMinus },
  missed: { tone: "bad", icon: CircleAlert },
  suspended: { tone: "info", icon: BellOff },
  beforeEntry: { tone: "plain", icon: CircleDashed },
};

const BY_URGENCY: ShownStatus[] = [
  "due",
  "snoozed",
  "missed",
  "upcoming",
  "skipped",
  "taken",
  "beforeEntry",
];

/** The status that stands for several doses: the one that most needs a look. */
export function overallStatus(statuses: readonly ShownStatus[]): ShownStatus | undefined {
  return BY_URGENCY.find((status) => statuses.includes(status));
}

interface StatusBadgeProps {
  status: ShownStatus;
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
