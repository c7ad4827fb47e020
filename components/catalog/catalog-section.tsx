import { BookOpen, Search } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { LinkRow } from "@/components/shell/link-row";
import { RowList } from "@/components/ui/card";
import type { Medication } from "@/lib/medications/schema";
import { RetiredNotice } from "./retired-notice";
import { useEntry } from "./use-entry";

/** On a medicine's page: the way to its catalogue entry, or to choosing one. */
export function CatalogSection({ medication }: { medication: Medication }): ReactNode {
  const t = useTranslations("catalog.medicine");
  const { can } = useRecord();
  const { id, catalogId, status } = medication;
  const entry = useEntry(catalogId);
  if (!catalogId && (status !== "active" || !can("medications:edit"))) return null;
  const row = catalogId
    ? { href: `/medicines/catalog/entry?medicine=${id}`, icon: BookOpen, title: t("about") }
    : { href: `/medicines/edit?id=${id}&step=name`, icon: Search, title: t("find") };
  return (
    <>
      {entry && <RetiredNotice entry={entry} />}
      <RowList>
        <LinkRow {...row} hint={t(catalogId ? "aboutHint" : "findHint")} />
      </RowList>
    </>
  );
}
