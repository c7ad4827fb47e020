import { CloudOff, MessageSquarePlus, Plus, SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { TrackThese } from "@/components/effects/track-these";
import { useStartForm } from "@/components/medicines/form/use-start-form";
import { useRecord } from "@/components/record/context";
import { useDecimalMark } from "@/components/record/use-decimal-mark";
import { LinkButton, useHash, useQuery } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { EmptyState, Loading } from "@/components/ui/states";
import { fillingOf } from "@/lib/catalog/client/fill";
import type { EntryDetail } from "@/lib/catalog/schema";
import { medicineTitle } from "@/lib/medications/words";
import { ownedAlike } from "@/lib/scanning/owned";
import { EntryFacts } from "./entry-facts";
import { EntryPhoto } from "./entry-photo";
import { EntryRelations } from "./entry-relations";
import { RetiredNotice } from "./retired-notice";
import { SuggestSheet } from "./suggest-sheet";
import { type EntryState, useEntryState } from "./use-entry";

function AddAction({ entry }: { entry: EntryDetail }): ReactNode {
  const t = useTranslations("catalog.entry");
  const { medications, can } = useRecord();
  const form = useStartForm();
  const details = { ...fillingOf(entry, useDecimalMark()), catalogId: entry.id };
  const owned = ownedAlike(medications.values(), details);
  return (
    <>
      {owned && (
        <LinkButton href={`/medicines/view?id=${owned.id}`} variant="soft">
          {t("owned", { name: medicineTitle(owned) })}
        </LinkButton>
      )}
      {can("medications:edit") && (
        <Button
          variant={owned ? "secondary" : "primary"}
          icon={Plus}
          onClick={() => form.start(details)}
        >
          {t("add")}
        </Button>
      )}
      {form.question}
    </>
  );
}

function Source({ entry }: { entry: EntryDetail }): ReactNode {
  const t = useTranslations("catalog");
  const [isSuggesting, setSuggesting] = useState(false);
  const { id, catalog, origin, source, page } = entry;
  return (
    <Section title={t("entry.source")}>
      <div className="-mt-2 flex flex-col gap-1 text-sm text-muted">
        <p>{origin === "starter" ? t("entry.starter") : t("entry.entrySource", { source })}</p>
        {page && <p>{t("entry.pageSource", { source: page.source })}</p>}
      </div>
      <Button variant="secondary" icon={MessageSquarePlus} onClick={() => setSuggesting(true)}>
        {t("suggest.correction")}
      </Button>
      {isSuggesting && (
        <SuggestSheet catalog={catalog} entryId={id} onClose={() => setSuggesting(false)} />
      )}
    </Section>
  );
}

function Missing({ state, retry }: EntryState): ReactNode {
  const t = useTranslations();
  if (state === "loading") return <Loading label={t("common.loading")} />;
  if (state === "unknown") return <EmptyState icon={SearchX} title={t("catalog.entry.unknown")} />;
  return (
    <EmptyState
      icon={CloudOff}
      title={t("catalog.entry.offline")}
      text={t("catalog.entry.offlineText")}
    >
      <Button onClick={retry}>{t("common.tryAgain")}</Button>
    </EmptyState>
  );
}

export default function EntryScreen(): ReactNode {
  const t = useTranslations("catalog.entry");
  const tTerms = useTranslations("catalogTerms");
  // A person's own medicine is named by its id, which means nothing in the browser's history.
  const own = useRecord().medications.get(useQuery("medicine") ?? "");
  const hash = useHash();
  const found = useEntryState(own?.catalogId ?? hash);
  const { entry, photo, state, isWhole } = found;
  const frame = { tabTitle: t("tabTitle"), back: "/medicines/catalog" };
  if (!entry) {
    return (
      <Screen title={t("tabTitle")} {...frame}>
        <Missing {...found} />
      </Screen>
    );
  }

  const { catalog, category, purposes, synonyms, page } = entry;
  const isMedicine = catalog === "medicines";
  const shelves = [
    category && tTerms(`categories.${category}`),
    ...purposes.map((purpose) => tTerms(`purposes.${purpose}`)),
  ];
  const code = `${entry.system === "icd10cm" ? "ICD-10-CM" : t("icd10")} ${entry.code}`;
  const kicker = isMedicine ? shelves.filter(Boolean).join(" · ") : code;
  return (
    <Screen key={entry.id} title={entry.name} kicker={kicker} {...frame}>
      {synonyms[0] && (
        <p className="-mt-2 text-sm text-muted">{t("synonyms", { names: synonyms.join(", ") })}</p>
      )}
      {state === "unreachable" && <Notice tone="info" icon={CloudOff} title={t("copy")} />}
      <RetiredNotice entry={entry} />
      {page?.photoFileId && <EntryPhoto fileId={page.photoFileId} photo={photo} />}
      {isMedicine && !own && <AddAction entry={entry} />}
      {isMedicine && <EntryFacts entry={entry} />}
      <TrackThese entry={entry} />
      <EntryRelations entry={entry} knowsEquivalents={isWhole} isCopy={state === "unreachable"} />
      <Source entry={entry} />
    </Screen>
  );
}
