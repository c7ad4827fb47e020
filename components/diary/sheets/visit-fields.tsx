import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/field";
import { MAX_NOTE_LENGTH } from "@/lib/booking/vocabulary";
import type { Directory, Service } from "@/lib/clinic/schema";
import { focusOnMount } from "./actions";

/** What someone offers: one practitioner, or else anyone at a site. */
export function offeredServices(
  { services, practitioners }: Directory,
  { practitionerId, siteId }: { practitionerId?: string; siteId?: string },
): Service[] {
  const people = practitioners.filter(({ id, siteIds }) =>
    practitionerId ? id === practitionerId : !siteId || siteIds.includes(siteId),
  );
  const isOffered = (id: string): boolean => people.some((one) => one.serviceIds.includes(id));
  return services.filter(({ id, isArchived }) => !isArchived && isOffered(id));
}

interface FieldProps {
  value: string;
  onChange(value: string): void;
}

export function ServiceField(props: FieldProps & { services: Service[] }): ReactNode {
  const { services, value, onChange } = props;
  const t = useTranslations("diary.book");
  return (
    <SelectField
      ref={focusOnMount}
      label={t("service")}
      error={services.length === 0 ? t("noServices") : null}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    >
      {!value && <option value="">{t("chooseService")}</option>}
      {services.map(({ id, name, minutes }) => (
        <option key={id} value={id}>
          {t("serviceOption", { name, minutes })}
        </option>
      ))}
    </SelectField>
  );
}

export function NoteField({ value, onChange }: FieldProps): ReactNode {
  const t = useTranslations("diary.book");
  return (
    <TextField
      label={t("note")}
      hint={t("noteHint")}
      autoComplete="off"
      maxLength={MAX_NOTE_LENGTH}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
