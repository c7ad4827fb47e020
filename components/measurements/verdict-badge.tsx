import { ArrowDown, ArrowDownUp, ArrowUp, Check } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Verdict } from "@/lib/measurements/target";

const ICONS = { within: Check, above: ArrowUp, below: ArrowDown, both: ArrowDownUp };

export function VerdictBadge({ verdict }: { verdict: Verdict | null }): ReactNode {
  const t = useTranslations("measurements.verdicts");
  if (!verdict) return null;
  return (
    <Badge tone={verdict === "within" ? "ok" : "warn"} icon={ICONS[verdict]}>
      {t(verdict)}
    </Badge>
  );
}
