import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SourceWords } from "@/components/imports/source-words";
import type { Order } from "@/lib/medications/schema";

export function SourceCard({ order }: { order: Order }): ReactNode {
  const t = useTranslations("medicines.view");
  return (
    <div className="flex flex-col gap-2 rounded-2xl bg-soft p-4">
      <h2 className="text-sm font-bold">{t("source")}</h2>
      <SourceWords order={order} />
    </div>
  );
}
