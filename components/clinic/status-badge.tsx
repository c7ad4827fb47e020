import {
  CalendarCheck,
  CalendarX,
  Check,
  CheckCheck,
  DoorOpen,
  Hourglass,
  type LucideIcon,
  Stethoscope,
  UserX,
} from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import type { Appointment } from "@/lib/booking/schema";
import type { VisitStatus } from "@/lib/booking/vocabulary";

type Visit = Pick<Appointment, "status" | "confirmedAt">;
type Shown = VisitStatus | "confirmed";

export const STATUS_LOOKS: Record<Shown, { tone: Tone; icon: LucideIcon }> = {
  requested: { tone: "warn", icon: Hourglass },
  booked: { tone: "plain", icon: CalendarCheck },
  confirmed: { tone: "ok", icon: CheckCheck },
  arrived: { tone: "warn", icon: DoorOpen },
  inConsultation: { tone: "plain", icon: Stethoscope },
  done: { tone: "ok", icon: Check },
  noShow: { tone: "bad", icon: UserX },
  cancelled: { tone: "plain", icon: CalendarX },
  declined: { tone: "bad", icon: CalendarX },
};

export function shownStatus({ status, confirmedAt }: Visit): Shown {
  return status === "booked" && confirmedAt ? "confirmed" : status;
}

export function StatusBadge({ visit }: { visit: Visit }): ReactNode {
  const t = useTranslations("clinic.status");
  const shown = shownStatus(visit);
  return <Badge {...STATUS_LOOKS[shown]}>{t(shown)}</Badge>;
}
