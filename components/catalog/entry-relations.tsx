import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/card";
import type { EntryDetail } from "@/lib/catalog/schema";
import { EntryRows } from "./entry-rows";
import { ResultList } from "./result-list";

const FIRST_EQUIVALENTS = 5;

interface EntryRelationsProps {
  entry: EntryDetail;
  knowsEquivalents: boolean;
  isCopy: boolean;
}

function Equivalents({ entry: { equivalents }, knowsEquivalents }: EntryRelationsProps): ReactNode {
  const t = useTranslations("catalog.entry");
  const [shown, setShown] = useState(FIRST_EQUIVALENTS);
  const none = knowsEquivalents ? "noEquivalents" : "equivalentsOnline";
  return (
    <Section title={t("equivalents")}>
      <p className="-mt-2 text-sm text-muted">{t(equivalents[0] ? "equivalentsText" : none)}</p>
      {equivalents[0] && <EntryRows entries={equivalents.slice(0, shown)} />}
      {equivalents.length > shown && (
        <Button variant="secondary" onClick={() => setShown(equivalents.length)}>
          {t("showAll", { count: equivalents.length })}
        </Button>
      )}
    </Section>
  );
}

/** The entries beside, above and beneath this one. */
export function EntryRelations(props: EntryRelationsProps): ReactNode {
  const t = useTranslations("catalog.entry");
  const { id, catalog, level, parents, childCount, equivalents } = props.entry;
  return (
    <>
      {(level === "product" || equivalents.length > 0) && <Equivalents {...props} />}
      {parents.length > 0 && (
        <Section title={t(`parents.${catalog}`)}>
          <EntryRows entries={parents} />
        </Section>
      )}
      {childCount > 0 && (
        <Section title={t(`children.${catalog}`)}>
          <ResultList catalog={catalog} query={{ parent: id }} isCopy={props.isCopy} />
        </Section>
      )}
    </>
  );
}
