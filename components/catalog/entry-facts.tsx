import { ExternalLink, FileText } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useDecimalMark } from "@/components/record/use-decimal-mark";
import { CARD_CLASS } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { strengthText } from "@/lib/catalog/client/fill";
import { fileUrl } from "@/lib/catalog/client/sync";
import type { EntryDetail, MedicinePage } from "@/lib/catalog/schema";

const LINK_CLASS = "link inline-flex items-center gap-2 py-2.5";

function leafletOf(page: MedicinePage | null, labels: { pdf: string; link: string }): ReactNode {
  if (!page?.leafletFileId && !page?.leafletUrl) return null;
  return (
    <span className="flex flex-col items-start">
      {page.leafletFileId && (
        <a href={fileUrl(page.leafletFileId)} target="_blank" className={LINK_CLASS}>
          <FileText aria-hidden size="1.2em" />
          {labels.pdf}
        </a>
      )}
      {page.leafletUrl && (
        <a href={page.leafletUrl} target="_blank" rel="noreferrer" className={LINK_CLASS}>
          <ExternalLink aria-hidden size="1.2em" />
          {labels.link}
        </a>
      )}
    </span>
  );
}

function listOf(lines: readonly string[], language?: string): ReactNode {
  if (lines.length < 2) return lines[0] && <span lang={language}>{lines[0]}</span>;
  return (
    <ul lang={language} className="list-disc pl-5">
      {lines.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}

/** What is recorded about a medicine, and then, by name, what is not. */
export function EntryFacts({ entry }: { entry: EntryDetail }): ReactNode {
  const t = useTranslations("catalog.entry");
  const tForms = useTranslations("medicines.forms");
  const locale = useLocale();
  const mark = useDecimalMark();
  const { page, ingredients, forms, strengths } = entry;
  const language = page?.language ?? undefined;
  const prose = (text?: string | null): ReactNode => listOf(text ? [text] : [], language);
  const contents = ingredients.map(({ name, strength }) =>
    strength ? `${name} ${strengthText(strength, mark)}` : name,
  );
  const price = page?.price;
  const money =
    price && new Intl.NumberFormat(locale, { style: "currency", currency: price.currency });
  const facts = [
    ["ingredients", listOf(entry.level === "ingredient" && !contents[0] ? [entry.name] : contents)],
    ["form", entry.doseForm ?? forms.map((form) => tForms(form)).join(", ")],
    ["strengths", strengths.map((strength) => strengthText(strength, mark)).join(" · ")],
    ["route", prose(page?.route)],
    ["uses", prose(page?.uses)],
    ["warnings", prose(page?.warnings)],
    ["sideEffects", listOf(page?.sideEffects ?? [], language)],
    ["usualDoses", prose(page?.usualDoses)],
    ["price", price && money?.format(price.amount as `${number}`)],
    ["leaflet", leafletOf(page, { pdf: t("leafletPdf"), link: t("leafletLink") })],
  ] as const;
  const known = facts.filter(([, value]) => value);
  const lacking = [...facts, ["photo", page?.photoFileId] as const]
    .filter(([fact, value]) => !value && fact !== "strengths")
    .map(([fact]) => fact);
  const names = lacking.map((fact) => t(`facts.${fact}`).toLowerCase());
  const gap = t("lacking", { parts: new Intl.ListFormat(locale).format(names) });
  // Silence about these could be read as "there are none".
  const couldMislead = lacking.includes("warnings") || lacking.includes("sideEffects");

  return (
    <>
      {known.length > 0 && (
        <dl className={`${CARD_CLASS} divide-y divide-line overflow-hidden`}>
          {known.map(([fact, value]) => (
            <div key={fact} className={`px-4 py-3 ${fact === "warnings" ? "bg-warn-soft" : ""}`}>
              <dt
                className={`text-sm font-bold ${fact === "warnings" ? "text-warn" : "text-muted"}`}
              >
                {t(`facts.${fact}`)}
              </dt>
              <dd className="whitespace-pre-line">{value}</dd>
              {fact === "usualDoses" && <dd className="text-sm text-muted">{t("ownDose")}</dd>}
            </div>
          ))}
        </dl>
      )}
      {lacking.length > 0 && !couldMislead && <p className="text-sm text-muted">{gap}</p>}
      {couldMislead && (
        <Notice tone="info" title={gap}>
          <p>{t("lackingText")}</p>
        </Notice>
      )}
    </>
  );
}
