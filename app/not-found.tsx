import { Compass } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { BarePage } from "@/components/ui/bare-page";
import { buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/states";

export default async function NotFound(): Promise<ReactNode> {
  const t = await getTranslations("shell");
  return (
    <BarePage>
      <EmptyState icon={Compass} title={t("notFound")}>
        <a href="/today" className={buttonClass({})}>
          {t("fault.toToday")}
        </a>
      </EmptyState>
    </BarePage>
  );
}
