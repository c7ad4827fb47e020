import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/shell/navigation";
import { Notice } from "@/components/ui/notice";
import { inLanguage } from "@/lib/catalog/client/store";
import type { EntryDetail } from "@/lib/catalog/schema";
import { entryHref } from "./entry-rows";

/** A retired entry is news about the catalogue, and never a reason to change a treatment. */
export function RetiredNotice({ entry }: { entry: EntryDetail }): ReactNode {
  const t = useTranslations("catalog.entry");
  const locale = useLocale();
  if (!entry.retired) return null;
  const { replacedBy, catalog } = entry;
  return (
    <Notice tone="info" title={t("retired")}>
      {replacedBy && (
        <Link href={entryHref(replacedBy)} className="link py-2.5 text-inherit">
          {t("replacedBy", { name: inLanguage(replacedBy, locale).name })}
        </Link>
      )}
      <p>{t(`retiredText.${catalog}`)}</p>
    </Notice>
  );
}
