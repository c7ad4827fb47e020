import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import type { Summary } from "@/lib/catalog/admin-schema";
import { type Catalog, CATEGORIES, ORIGINS, PURPOSES } from "@/lib/catalog/vocabulary";
import { amendPlace, usePlace } from "./place";

interface FilterProps {
  name: "show" | "category" | "purpose";
  options: [value: string, label: string][];
}

function Filter({ name, options }: FilterProps): ReactNode {
  const t = useTranslations("catalogAdmin.filters");
  return (
    <SelectField
      label={t(name)}
      className="text-sm"
      value={usePlace()[name] ?? ""}
      onChange={(event) => amendPlace({ [name]: event.target.value })}
    >
      <option value="">{t(name === "show" ? "inUse" : "any")}</option>
      {options.map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </SelectField>
  );
}

interface EntryFiltersProps {
  catalog: Catalog;
  summary: Summary | null;
}

export function EntryFilters({ catalog, summary }: EntryFiltersProps): ReactNode {
  const t = useTranslations();
  const counted = (label: string, count?: number): string =>
    count === undefined ? label : t("catalogAdmin.filters.counted", { label, count });
  const kinds: FilterProps["options"] = ORIGINS.map((origin) => [
    origin,
    counted(t(`catalogTerms.origins.${origin}`), summary?.[origin]),
  ]);
  kinds.push(["retired", counted(t("catalogAdmin.entries.retired"), summary?.retired)]);
  return (
    <div className="grid grid-cols-2 gap-3 max-lg:*:first:col-span-2 lg:grid-cols-3">
      <Filter name="show" options={kinds} />
      {catalog === "medicines" && (
        <>
          <Filter
            name="category"
            options={CATEGORIES.map((one) => [one, t(`catalogTerms.categories.${one}`)])}
          />
          <Filter
            name="purpose"
            options={PURPOSES.map((one) => [one, t(`catalogTerms.purposes.${one}`)])}
          />
        </>
      )}
    </div>
  );
}
