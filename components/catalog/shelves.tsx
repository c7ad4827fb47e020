import { FlaskConical, Leaf, Tag } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/shell/navigation";
import { CARD_CLASS, Section } from "@/components/ui/card";
import { CATEGORIES, PURPOSES } from "@/lib/catalog/vocabulary";

const ICONS = { generic: FlaskConical, brand: Tag, herbal: Leaf };
const TILE_CLASS = `${CARD_CLASS} flex h-full items-center px-3 py-2 font-bold hover:border-brand`;

/** The ways to browse with no name in mind. */
export function Shelves(): ReactNode {
  const t = useTranslations();
  const { compare } = new Intl.Collator(useLocale());
  const purposes = PURPOSES.map((key) => ({ key, label: t(`catalogTerms.purposes.${key}`) }));
  return (
    <>
      <Section title={t("catalog.browse.byCategory")}>
        <ul className="flex flex-wrap gap-2">
          {CATEGORIES.map((category) => {
            const Icon = ICONS[category];
            return (
              <li key={category} className="flex-1 basis-24">
                <Link
                  href={`/medicines/catalog#${category}`}
                  className={`${TILE_CLASS} min-h-24 flex-col justify-center gap-1`}
                >
                  <Icon aria-hidden size={30} className="text-brand" />
                  {t(`catalogTerms.categories.${category}`)}
                </Link>
              </li>
            );
          })}
        </ul>
      </Section>
      <Section title={t("catalog.browse.byPurpose")}>
        <ul className="grid grid-cols-[repeat(auto-fill,minmax(min(10rem,100%),1fr))] gap-2">
          {purposes
            .sort((a, b) => compare(a.label, b.label))
            .map(({ key, label }) => (
              <li key={key}>
                <Link
                  href={`/medicines/catalog#${key}`}
                  className={`${TILE_CLASS} min-h-14 text-sm`}
                >
                  {label}
                </Link>
              </li>
            ))}
        </ul>
      </Section>
    </>
  );
}
