import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Section } from "@/components/ui/card";

const PARTS = [
  "advice",
  "emergency",
  "reminders",
  "operator",
  "data",
  "access",
  "you",
  "warranty",
] as const;

export function Terms(): ReactNode {
  const t = useTranslations("auth.terms");
  return (
    <article className="mx-auto flex max-w-2xl flex-col gap-4">
      <h1 className="text-2xl font-bold">{t("title")}</h1>
      {PARTS.map((part) => (
        <Section key={part} title={t(`${part}.title`)}>
          <p className="-mt-2">{t(`${part}.text`)}</p>
        </Section>
      ))}
    </article>
  );
}
