import { useTranslations } from "next-intl";
import { useWishWords } from "@/components/booking/wishes-fields";
import type { Terms } from "@/lib/booking/waitlist/schema";

/** What suits, on one line. */
export function useTermsWords(): (terms: Terms) => string {
  const t = useTranslations("waitlist");
  const { say } = useWishWords();
  return (terms) =>
    [
      say(terms),
      t(terms.anyPractitioner ? "waiting.any" : "waiting.same"),
      t("waiting.notice", { notice: t("sheet.hours", { hours: terms.noticeHours }) }),
    ].join(" · ");
}
