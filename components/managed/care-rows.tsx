import { MessageSquare, NotebookPen, ShieldCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useIsDependant } from "@/components/circle/dependant-section";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { LinkRow } from "@/components/shell/link-row";
import { isOpen } from "@/lib/requests/vocabulary";
import { useManagement } from "./use-management";

// Rows for the hubs. Each stays out of sight until it is of use.

export function ManagedRow(): ReactNode {
  const t = useTranslations("managed");
  const { management } = useManagement();
  const hasCarer = useItems("links")?.some(({ state }) => state === "active");
  // A dependant has no phone to keep from editing.
  if (useIsDependant() && !management) return null;
  const hint = management ? t("onHint", { carer: management.manager.name }) : t("offHint");
  return (
    hasCarer && <LinkRow href="/circle/managed" icon={ShieldCheck} title={t("title")} hint={hint} />
  );
}

export function RequestsRow(): ReactNode {
  const t = useTranslations("requests");
  const { asks, isManager } = useManagement();
  const requests = useItems("requests") ?? [];
  if (!asks && !isManager && requests.length === 0) return null;
  const hint = t("open", { count: requests.filter(isOpen).length });
  return <LinkRow href="/requests" icon={MessageSquare} title={t("title")} hint={hint} />;
}

export function NotesRow(): ReactNode {
  const t = useTranslations("notes");
  if (!useRecord().can("notes:use")) return null;
  return <LinkRow href="/circle/notes" icon={NotebookPen} title={t("title")} hint={t("hint")} />;
}
