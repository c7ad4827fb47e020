import { ArrowLeft, ChevronRight } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useCallback } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { request } from "@/lib/accounts/client/request";
import type { EntryDetail } from "@/lib/catalog/schema";
import type { Catalog } from "@/lib/catalog/vocabulary";
import { EntryForm } from "./entry-form";
import { useCredit } from "./entry-rows";
import { PageFiles } from "./page-files";
import { API, EntryLink, NEW_ENTRY, PlaceLink, usePlace } from "./place";
import { Refusal } from "./refusal";
import { Relatives } from "./relatives";
import { Retirement } from "./retirement";

const CRUMB_CLASS = "link flex min-h-11 items-center gap-1";
const COLUMNS_CLASS = "grid grid-cols-1 items-start gap-4 lg:grid-cols-[3fr_2fr]";

/** The heading takes the focus, since the link that led here is gone. */
function takeFocus(heading: HTMLElement | null): void {
  heading?.focus({ preventScroll: true });
}

function Heading({ entry }: { entry: EntryDetail | null }): ReactNode {
  const t = useTranslations();
  const credit = useCredit();
  const facts = entry && [entry.code, t(`catalogTerms.levels.${entry.level}`), credit(entry)];
  return (
    <div>
      <h2 ref={takeFocus} tabIndex={-1} className="text-xl font-bold outline-none">
        {entry?.name ?? t("catalogAdmin.entry.new")}
      </h2>
      {facts && <p className="text-sm text-muted">{facts.join(" · ")}</p>}
    </div>
  );
}

function Trail({ entry }: { entry: EntryDetail | null }): ReactNode {
  const t = useTranslations("catalogAdmin.entry");
  return (
    <nav aria-label={t("trail")} className="-mb-3 flex flex-wrap gap-x-2 text-sm">
      <PlaceLink to={{ ...usePlace(), entry: undefined }} className={CRUMB_CLASS}>
        <ArrowLeft aria-hidden size="1.2em" />
        {t("back")}
      </PlaceLink>
      {entry?.parents.map(({ id, code, name, catalog }) => (
        <EntryLink key={id} entryId={id} title={name} className={CRUMB_CLASS}>
          <ChevronRight aria-hidden size="1.2em" className="text-muted" />
          {catalog === "conditions" ? code : name}
        </EntryLink>
      ))}
    </nav>
  );
}

interface EntryViewProps {
  catalog: Catalog;
  id: string;
  onChanged: () => void;
}

export function EntryView({ catalog, id, onChanged }: EntryViewProps): ReactNode {
  const locale = useLocale();
  const isNew = id === NEW_ENTRY;
  const remote = useRemote(
    useCallback(
      async () => (isNew ? null : request<EntryDetail>("POST", `${API}/lookup`, { id, locale })),
      [id, isNew, locale],
    ),
  );
  const { value: entry, failure } = remote;
  const isGone = failure?.code === "notFound" || failure?.code === "invalid";

  function refresh(): void {
    remote.reload();
    onChanged();
  }

  return (
    <>
      <Trail entry={entry} />
      {isGone ? (
        <Refusal failure={{ code: "notFound" }} />
      ) : (
        isNew || <RemoteState remote={remote} />
      )}
      {(entry ?? isNew) && (
        <>
          <Heading entry={entry} />
          <div className={COLUMNS_CLASS}>
            <EntryForm catalog={entry?.catalog ?? catalog} entry={entry} onChanged={refresh} />
            {entry && (
              <div className="flex min-w-0 flex-col gap-4">
                {entry.catalog === "medicines" && <PageFiles entry={entry} onChanged={refresh} />}
                <Retirement entry={entry} onChanged={refresh} />
                <Relatives entry={entry} />
              </div>
            )}
          </div>
        </>
      )}
    </>
  );
}
