import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { Notice } from "@/components/ui/notice";
import type { Failure } from "@/lib/accounts/client/request";
import type { Messages } from "@/lib/platform/i18n/messages";

/** Says why, and always what to do next. */
export function KioskFailure({ failure }: { failure: Failure | null }): ReactNode {
  const t = useTranslations("kiosk.failure");
  const words = useZoneWords("UTC");
  if (!failure) return null;
  const key = failure.code as keyof Messages["kiosk"]["failure"];
  // A visit's start is written on its own site's clock.
  const { start = "", site = "", address = "" } = (failure.facts ?? {}) as Record<string, string>;
  const when = { day: start && words.date(start.slice(0, 10)), time: start.slice(11, 16) };
  const place = [site, address].filter(Boolean).join(", ");
  return (
    <Notice tone="warn" role="alert">
      <p className="text-base">{t(t.has(key) ? key : "unknown", { ...when, place })}</p>
    </Notice>
  );
}
