import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui/disclosure";

export function ReadText({ text, startsOpen }: { text: string; startsOpen?: boolean }): ReactNode {
  const t = useTranslations("scanning.label");
  return (
    <Disclosure title={t("text")} startsOpen={startsOpen}>
      <p className="text-sm whitespace-pre-line">{text}</p>
    </Disclosure>
  );
}
