import { ChevronLeft, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { Pages } from "./use-pages";

const LOOK = { variant: "secondary", size: "small" } as const;

export function Pager({
  pages,
}: {
  pages: Pick<Pages<unknown>, "toPrevious" | "toNext">;
}): ReactNode {
  const t = useTranslations("admin.people");
  const { toPrevious, toNext } = pages;
  if (!toPrevious && !toNext) return null;
  return (
    <div className="flex justify-between gap-2">
      <Button {...LOOK} icon={ChevronLeft} disabled={!toPrevious} onClick={toPrevious}>
        {t("previous")}
      </Button>
      <Button {...LOOK} icon={ChevronRight} disabled={!toNext} onClick={toNext}>
        {t("next")}
      </Button>
    </div>
  );
}
