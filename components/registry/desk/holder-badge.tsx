import { Mail, Smartphone, UserRound, UsersRound } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { DeskPatient } from "@/lib/registry/schema";

const LOOKS = {
  account: { tone: "ok", icon: Smartphone },
  guardian: { tone: "info", icon: UsersRound },
  invited: { tone: "warn", icon: Mail },
  nobody: { tone: "plain", icon: UserRound },
} as const;

export function HolderBadge({ patient }: { patient: DeskPatient }): ReactNode {
  const t = useTranslations("registry.holder");
  const shown = patient.invitedUntil ? "invited" : patient.holder;
  return <Badge {...LOOKS[shown]}>{t(shown)}</Badge>;
}
