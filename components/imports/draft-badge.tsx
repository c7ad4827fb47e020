import { Check, PencilLine, TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";

interface DraftBadgeProps {
  hasSchedule: boolean;
  needsReview: boolean;
}

export function DraftBadge({ hasSchedule, needsReview }: DraftBadgeProps): ReactNode {
  const t = useTranslations("importing.state");
  if (!hasSchedule)
    return (
      <Badge tone="warn" icon={PencilLine}>
        {t("incomplete")}
      </Badge>
    );
  if (needsReview)
    return (
      <Badge tone="warn" icon={TriangleAlert}>
        {t("check")}
      </Badge>
    );
  return (
    <Badge tone="ok" icon={Check}>
      {t("ready")}
    </Badge>
  );
}
