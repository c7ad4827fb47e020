import { MessageSquarePlus, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useStartForm } from "@/components/medicines/form/use-start-form";
import { useRecord } from "@/components/record/context";
import { navigate, useHash } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { ChoiceGroup } from "@/components/ui/choice";
import { TextField } from "@/components/ui/field";
import type { Query } from "@/lib/catalog/client/search";
import { type Catalog, CATALOG_LIMITS, CATALOGS } from "@/lib/catalog/vocabulary";
import { CATEGORIES, PURPOSES } from "@/lib/catalog/vocabulary";
import { ResultList } from "./result-list";
import { Shelves } from "./shelves";
import { SuggestSheet } from "./suggest-sheet";
import { useCatalogSync } from "./use-part";

/** So that Back from an entry finds the search again. In memory: the history outlives a sign-out. */
const typedAt = new Map<string, string>();

function Finder({ catalog, shelf }: { catalog: Catalog; shelf: Query }): ReactNode {
  const t = useTranslations("catalog");
  const { account, can } = useRecord();
  const place = account.id + catalog + JSON.stringify(shelf);
  const [typed, setTyped] = useState(typedAt.get(place) ?? "");
  const [isSuggesting, setSuggesting] = useState(false);
  const form = useStartForm();
  const q = typed.trim();
  const isList = q !== "" || catalog === "conditions" || Boolean(shelf.category ?? shelf.purpose);
  const query = catalog === "conditions" && !q ? { parent: "none" } : { ...shelf, q };

  function type(text: string): void {
    typedAt.set(place, text);
    setTyped(text);
  }

  return (
    <>
      <TextField
        type="search"
        label={t(`browse.search.${catalog}`)}
        autoComplete="off"
        spellCheck={false}
        maxLength={CATALOG_LIMITS.query}
        value={typed}
        onChange={(event) => type(event.target.value)}
      />
      {shelf.purpose && <p className="text-sm text-muted">{t("browse.notAdvice")}</p>}
      {isList ? (
        <ResultList catalog={catalog} query={query}>
          {q && catalog === "medicines" && can("medications:edit") && (
            <Button icon={Plus} onClick={() => form.start({ name: q })}>
              {t("browse.addTyped")}
            </Button>
          )}
        </ResultList>
      ) : (
        <Shelves />
      )}
      <Button variant="quiet" icon={MessageSquarePlus} onClick={() => setSuggesting(true)}>
        {t("suggest.missing")}
      </Button>
      {isSuggesting && (
        <SuggestSheet catalog={catalog} name={q} onClose={() => setSuggesting(false)} />
      )}
      {form.question}
    </>
  );
}

export default function BrowseScreen(): ReactNode {
  const t = useTranslations();
  const hash = useHash();
  const catalog = hash === "conditions" ? hash : "medicines";
  const category = CATEGORIES.find((each) => each === hash);
  const purpose = PURPOSES.find((each) => each === hash);
  const title = t("catalog.browse.title");
  const shelfTitle =
    (category && t(`catalogTerms.categories.${category}`)) ??
    (purpose && t(`catalogTerms.purposes.${purpose}`));
  useCatalogSync();

  return (
    <Screen
      title={shelfTitle ?? title}
      tabTitle={title}
      kicker={shelfTitle && title}
      back={shelfTitle ? "/medicines/catalog" : "/medicines"}
    >
      {!shelfTitle && (
        <ChoiceGroup
          inline
          hideLegend
          legend={t("catalog.browse.which")}
          options={CATALOGS.map((value) => ({ value, label: t(`catalog.browse.${value}`) }))}
          value={catalog}
          onChange={(value) => navigate(`/medicines/catalog#${value}`, { replace: true })}
        />
      )}
      <Finder key={hash} catalog={catalog} shelf={{ category, purpose }} />
    </Screen>
  );
}
