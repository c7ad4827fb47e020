import { MessageSquarePlus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { LinkButton } from "@/components/shell/navigation";
import type { ButtonLook } from "@/components/ui/button";

/** Stands in for editing. Nothing, for those who can edit. */
export function AskButton({
  medicationId,
  ...look
}: ButtonLook & { medicationId?: string }): ReactNode {
  const t = useTranslations("requests");
  const { relation, can } = useRecord();
  if (can("medications:edit") || !can("requests:make")) return null;
  return (
    <LinkButton href={`/requests/new${medicationId ? `?medicine=${medicationId}` : ""}`} {...look}>
      <MessageSquarePlus aria-hidden size="1.2em" />
      {t(relation === "managed" ? "ask" : "suggest")}
    </LinkButton>
  );
}
