import { ChevronDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useMoment } from "@/components/accounts/use-moment";
import { RowList } from "@/components/ui/card";
import type { Version } from "@/lib/catalog/admin-schema";
import type { Catalog } from "@/lib/catalog/vocabulary";
import type { Page } from "@/lib/platform/http/page";
import { Pager } from "../pager";
import { usePages } from "../use-pages";
import { Differences } from "./differences";
import { API } from "./place";

const HASH_SHOWN = 8;

function VersionRow({ version }: { version: Version }): ReactNode {
  const t = useTranslations("catalogAdmin.versions");
  const moment = useMoment();
  const [isOpen, setOpen] = useState(false);
  const { id, number, hash, cause, label, added, changed, at, by } = version;
  const facts = [t("counts", { added, changed }), moment(at), by, hash.slice(0, HASH_SHOWN)];
  return (
    <li>
      <details className="group" onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary className="flex items-center gap-3 rounded-2xl px-4 py-3">
          <span className="flex h-10 min-w-10 flex-none items-center justify-center rounded-full bg-soft px-2 font-bold text-brand">
            {number}
          </span>
          <span className="min-w-0 flex-1">
            <span className="block font-bold">{t(`causes.${cause}`, { label })}</span>
            <span className="block text-sm text-muted">{facts.filter(Boolean).join(" · ")}</span>
          </span>
          <ChevronDown aria-hidden className="text-muted group-open:rotate-180" />
        </summary>
        {isOpen && <Differences versionId={id} />}
      </details>
    </li>
  );
}

export function Versions({ catalog }: { catalog: Catalog }): ReactNode {
  const t = useTranslations("catalogAdmin.versions");
  const pages = usePages<Page<Version>>(`${API}/versions`, { catalog });
  return (
    <>
      <p className="text-muted">{t("text")}</p>
      <RemoteState remote={pages} />
      {pages.value && (
        <RowList>
          {pages.value.items.map((version) => (
            <VersionRow key={version.id} version={version} />
          ))}
        </RowList>
      )}
      <Pager pages={pages} />
    </>
  );
}
