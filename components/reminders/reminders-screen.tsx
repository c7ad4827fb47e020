import { BellOff, BellRing, CircleHelp } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { Screen } from "@/components/shell/screen";
import { Section } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { CalendarFallback } from "./calendar-fallback";
import { Checks } from "./checks";
import { PhoneTips } from "./phone-tips";
import { checkPush, usePushState } from "./push-state";
import { TryOut } from "./try-out";

const VERDICTS = {
  on: { tone: "ok", icon: BellRing },
  checking: { tone: "info", icon: CircleHelp },
  unconfirmed: { tone: "info", icon: CircleHelp },
  off: { tone: "warn", icon: BellOff },
} as const;

export default function RemindersScreen(): ReactNode {
  const t = useTranslations("reminders");
  const state = usePushState();
  const { status } = state;
  const isOff = status !== "on" && status !== "checking" && status !== "unconfirmed";
  const verdict = isOff ? "off" : status;
  useEffect(() => void checkPush(), []);

  return (
    <Screen title={t("title")} back="/settings">
      <Notice role="status" {...VERDICTS[verdict]} title={t(verdict)} />
      <Section title={t("checks.title")}>
        <Checks status={status} />
      </Section>
      <TryOut subscriptionId={status === "on" ? state.subscriptionId : undefined} />
      <Section title={t("tips.title")}>
        <PhoneTips />
      </Section>
      <Section title={t("calendar.title")}>
        <CalendarFallback />
      </Section>
    </Screen>
  );
}
