import { BellRing, ChevronDown, Phone } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkRow } from "@/components/shell/link-row";
import { Screen } from "@/components/shell/screen";
import { RowList, Section } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";

const QUESTIONS = ["missed", "mistake", "offline", "change", "travel"] as const;

export default function HelpScreen(): ReactNode {
  const t = useTranslations("settings");
  return (
    <Screen title={t("help.title")} back="/today">
      <Notice tone="bad" icon={Phone} title={t("help.emergency")}>
        <p>{t("help.emergencyText")}</p>
      </Notice>
      <RowList>
        <LinkRow
          href="/settings/reminders"
          icon={BellRing}
          title={t("reminders.title")}
          hint={t("reminders.hint")}
        />
      </RowList>
      <Section title={t("help.questions")}>
        <RowList>
          {QUESTIONS.map((name) => (
            <li key={name}>
              <details className="group">
                <summary className="flex min-h-14 list-none items-center justify-between gap-3 rounded-2xl px-4 py-3 font-bold">
                  {t(`help.${name}.question`)}
                  <ChevronDown aria-hidden className="text-muted group-open:rotate-180" />
                </summary>
                <p className="px-4 pb-4">{t(`help.${name}.answer`)}</p>
              </details>
            </li>
          ))}
        </RowList>
      </Section>
      <p className="text-sm text-muted">{t("help.noAdvice")}</p>
    </Screen>
  );
}
