import { useTranslations } from "next-intl";
import { useRecord, useSync } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useReversible } from "@/components/today/use-answer";
import type { Facts, Measurement, Plan } from "@/lib/measurements/schema";
import { isOutside, verdictOn } from "@/lib/measurements/target";
import { NEWS_FOR } from "@/lib/measurements/times";
import { addReading, correctReading } from "@/lib/offline/measurement-writes";
import { useAbout } from "./use-reading-words";

/** Stores a reading or its correction, and says whether anyone hears of it. */
export function useSaveReading(plan: Plan, former?: Measurement): (facts: Facts) => Promise<void> {
  const t = useTranslations("measurements.form");
  const { account } = useRecord();
  const { outcome } = useSync();
  const links = useItems("links") ?? [];
  const commit = useReversible();
  const about = useAbout();

  function textFor(facts: Facts): string {
    if (former) return t("corrected");
    if (!isOutside(verdictOn(facts, plan))) return t("saved");
    const hasCarers = links.some(
      (link) => link.state === "active" && link.accountId !== account.id,
    );
    const isNews = Date.parse(facts.at) > Date.now() - NEWS_FOR;
    if (!hasCarers || !plan.alertsCarers || !isNews) return t("outside.nobody");
    return t(outcome === "ok" || outcome === null ? "outside.now" : "outside.later");
  }

  return (facts) => {
    const change = former
      ? correctReading(about(facts), former, facts)
      : addReading(about(facts), facts, account.id);
    return commit([change], textFor(facts));
  };
}
