import { BellRing } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord, useSync } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";

/** Nobody should wait for a carer who has not been told, or for a doctor whom this never reaches. */
export function WhoIsTold(): ReactNode {
  const t = useTranslations("effects.form.told");
  const { account } = useRecord();
  const { outcome } = useSync();
  const links = useItems("links");
  if (!links) return null;
  const hasCarers = links.some((link) => link.state === "active" && link.accountId !== account.id);
  const when = outcome === "ok" || outcome === null ? "now" : "later";
  return (
    <p className="flex gap-2 text-sm text-muted">
      <BellRing aria-hidden size="1.2em" className="mt-0.5" />
      {t(hasCarers ? when : "nobody")}
    </p>
  );
}
