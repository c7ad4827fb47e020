import { Shapes } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { RowList } from "@/components/ui/card";
import { SelectField } from "@/components/ui/field";
import { EmptyState } from "@/components/ui/states";
import type { Specialty } from "@/lib/clinic/schema";
import { FIELDS_OF_CARE } from "@/lib/clinic/vocabulary";
import { useClinic } from "../context";
import { NameField } from "../fields";
import { FormSheet } from "../form-sheet";
import { Archived, ChangeButton, inUse, PartHead, ROW_CLASS } from "../lists";
import { useEntry } from "../use-entry";

interface SpecialtySheetProps {
  specialty: Specialty | null;
  onClose: () => void;
}

function SpecialtySheet({ specialty, onClose }: SpecialtySheetProps): ReactNode {
  const t = useTranslations("setup");
  const { save, archive } = useEntry("specialties", specialty, onClose);
  return (
    <FormSheet
      title={specialty?.name ?? t("specialties.add")}
      onClose={onClose}
      onSubmit={(values) => save({ name: values("name"), field: values("field") || null })}
      other={archive}
    >
      <NameField defaultValue={specialty?.name} />
      <SelectField
        name="field"
        label={t("specialties.field")}
        hint={t("specialties.fieldHint")}
        defaultValue={specialty?.field ?? ""}
      >
        <option value="">{t("form.none")}</option>
        {FIELDS_OF_CARE.map((field) => (
          <option key={field} value={field}>
            {t(`specialties.fields.${field}`)}
          </option>
        ))}
      </SelectField>
    </FormSheet>
  );
}

export function Specialties(): ReactNode {
  const t = useTranslations("setup.specialties");
  const { specialties, services } = useClinic().directory;
  const [open, setOpen] = useState<{ specialty: Specialty | null } | null>(null);
  const countIn = ({ id }: Specialty): number =>
    inUse(services).filter(({ specialtyId }) => specialtyId === id).length;
  return (
    <>
      <PartHead
        title={t("title")}
        text={t("text")}
        addLabel={t("add")}
        onAdd={() => setOpen({ specialty: null })}
      />
      {inUse(specialties).length === 0 ? (
        <EmptyState icon={Shapes} title={t("none")} text={t("noneText")} />
      ) : (
        <RowList>
          {inUse(specialties).map((specialty) => (
            <li key={specialty.id} className={ROW_CLASS}>
              <div className="min-w-0 flex-1">
                <p className="font-bold">{specialty.name}</p>
                <p className="text-sm text-muted">
                  {t("services", { count: countIn(specialty) })}
                  {" · "}
                  {specialty.field
                    ? t("suggested", { field: t(`fields.${specialty.field}`) })
                    : t("notSuggested")}
                </p>
              </div>
              <ChangeButton name={specialty.name} onClick={() => setOpen({ specialty })} />
            </li>
          ))}
        </RowList>
      )}
      <Archived kind="specialties" all={specialties} />
      {open && <SpecialtySheet specialty={open.specialty} onClose={() => setOpen(null)} />}
    </>
  );
}
