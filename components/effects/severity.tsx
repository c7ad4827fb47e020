import { CircleDot, type LucideIcon, OctagonAlert, Phone, TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/shell/navigation";
import { Badge, type Tone, TONE_CLASSES } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import type { Severity } from "@/lib/effects/vocabulary";

/** Three shapes, so that the levels differ without their colours. */
export const SEVERITY_LOOKS: Record<Severity, { tone: Tone; icon: LucideIcon }> = {
  mild: { tone: "info", icon: CircleDot },
  moderate: { tone: "warn", icon: TriangleAlert },
  severe: { tone: "bad", icon: OctagonAlert },
};

export function SeverityBadge({ severity }: { severity: Severity }): ReactNode {
  const t = useTranslations("effects.severity");
  return <Badge {...SEVERITY_LOOKS[severity]}>{t(severity)}</Badge>;
}

export function SeverityMark({ severity }: { severity: Severity }): ReactNode {
  const { tone, icon: Icon } = SEVERITY_LOOKS[severity];
  return (
    <span className={`flex size-6 items-center justify-center rounded-full ${TONE_CLASSES[tone]}`}>
      <Icon aria-hidden size={18} />
    </span>
  );
}

export function SevereNotice(): ReactNode {
  const t = useTranslations("effects.severe");
  return (
    <Notice tone="warn" icon={Phone} role="status" title={t("title")}>
      <p>{t("text")}</p>
      <Link href="/help" className="link -my-2 inline-flex min-h-11 items-center text-inherit">
        {t("help")}
      </Link>
    </Notice>
  );
}
