import { Archive, CircleCheck, FileClock, FileSearch, Pause } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Standing } from "@/lib/medications/form/standing";

const LOOKS = {
  draft: { tone: "warn", icon: FileSearch },
  paused: { tone: "warn", icon: Pause },
  finished: { tone: "ok", icon: CircleCheck },
  archived: { tone: "plain", icon: Archive },
  history: { tone: "plain", icon: FileClock },
} as const;

/** Nothing for a medicine that is simply being taken. */
export function StandingBadge({ standing }: { standing: Standing }): ReactNode {
  const t = useTranslations("medicines.standing");
  return standing !== "active" && <Badge {...LOOKS[standing]}>{t(standing)}</Badge>;
}
