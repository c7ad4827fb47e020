import { BellRing, Phone } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkRow } from "@/components/shell/link-row";
import { Screen } from "@/components/shell/screen";
import { RowList, Section } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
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
        {QUESTIONS.map((name) => (
          <Disclosure key={name} title={t(`help.${name}.question`)}>
            {t(`help.${name}.answer`)}
          </Disclosure>
        ))}
      </Section>
      <p className="text-sm text-muted">{t("help.noAdvice")}</p>
    </Screen>
  );
}
