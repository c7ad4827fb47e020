import { CloudOff, SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { EmptyState, Loading } from "@/components/ui/states";
import type { Query } from "@/lib/catalog/client/search";
import type { Catalog } from "@/lib/catalog/vocabulary";
import { EntryRows } from "./entry-rows";
import { useSearch } from "./use-search";

const PAGE = 25;

interface ResultListProps {
  catalog: Catalog;
  query: Query;
  /** The screen says already that it shows the device's copy. */
  isCopy?: boolean;
  /** What can be done when nothing is found. */
  children?: ReactNode;
}

export function ResultList({ catalog, query, isCopy, children }: ResultListProps): ReactNode {
  const t = useTranslations("catalog.search");
  const results = useSearch(catalog, query, PAGE);
  const { items, corrected, isPending, isLocal, more, isMoreLost } = results;
  if (isPending && items.length === 0) return <Loading label={t("searching")} />;
  return (
    <>
      {isLocal && !isCopy && <Notice tone="info" icon={CloudOff} title={t("local")} />}
      {corrected && <Notice tone="warn" title={t("similar")} />}
      <p role="status" className="sr-only">
        {!isPending && t("found", { count: items.length })}
      </p>
      {items.length > 0 ? (
        <EntryRows entries={items} asFound />
      ) : (
        <EmptyState icon={SearchX} title={t("none")} text={t(`noneText.${catalog}`)}>
          {children}
        </EmptyState>
      )}
      {isMoreLost && <Notice tone="warn" role="alert" icon={CloudOff} title={t("moreFailed")} />}
      {more && (
        <Button variant="secondary" onClick={more}>
          {t("more")}
        </Button>
      )}
    </>
  );
}
