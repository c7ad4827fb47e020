import { Inbox } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { RowList } from "@/components/ui/card";
import { ChoiceGroup } from "@/components/ui/choice";
import { EmptyState } from "@/components/ui/states";
import type { Suggestion } from "@/lib/catalog/schema";
import { type Catalog, SUGGESTION_STATES } from "@/lib/catalog/vocabulary";
import type { Page } from "@/lib/platform/http/page";
import { Pager } from "../pager";
import { usePages } from "../use-pages";
import { API } from "./place";
import { SuggestionRow } from "./suggestion-row";

interface SuggestionsProps {
  catalog: Catalog;
  onChanged: () => void;
}

export function Suggestions({ catalog, onChanged }: SuggestionsProps): ReactNode {
  const t = useTranslations("catalogAdmin.suggestions");
  const [state, setState] = useState<Suggestion["state"]>("open");
  const query = { catalog, state, locale: useLocale() };
  const pages = usePages<Page<Suggestion>>(`${API}/suggestions`, query);
  const items = pages.value?.items;

  function refresh(): void {
    pages.reload();
    onChanged();
  }

  return (
    <>
      <div className="max-w-xl">
        <ChoiceGroup
          inline
          hideLegend
          legend={t("which")}
          options={SUGGESTION_STATES.map((value) => ({ value, label: t(`states.${value}`) }))}
          value={state}
          onChange={setState}
        />
      </div>
      <RemoteState remote={pages} />
      {items?.length === 0 && <EmptyState icon={Inbox} title={t("none")} text={t("noneText")} />}
      {Boolean(items?.length) && (
        <RowList>
          {items?.map((one) => (
            <SuggestionRow key={one.id} suggestion={one} onChanged={refresh} />
          ))}
        </RowList>
      )}
      <Pager pages={pages} />
    </>
  );
}
