import { MessageSquarePlus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { LinkButton } from "@/components/shell/navigation";
import type { ButtonLook } from "@/components/ui/button";

type ReportLinkProps = ButtonLook & { medicationId?: string };

/** The way to report a side effect, which for a managed patient is a request to their carer. */
export function ReportLink({ medicationId, ...look }: ReportLinkProps): ReactNode {
  const t = useTranslations("effects");
  const isDirect = useRecord().can("effects:report");
  const query = new URLSearchParams({
    ...(!isDirect && { kind: "sideEffect" }),
    ...(medicationId && { medicine: medicationId }),
  });
  const path = isDirect ? "/health/side-effects/report" : "/requests/new";
  return (
    <LinkButton href={[path, String(query)].filter(Boolean).join("?")} {...look}>
      <MessageSquarePlus aria-hidden size="1.2em" />
      {t(isDirect ? "report" : "tellCarer")}
    </LinkButton>
  );
}
