import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Values } from "@/components/accounts/form/form";
import { Disclosure } from "@/components/ui/disclosure";
import { SelectField, TextArea, TextField } from "@/components/ui/field";
import type { Service } from "@/lib/clinic/schema";
import {
  BOOKING_WAYS,
  DEFAULT_HORIZON_DAYS,
  MAX_BUFFER_MINUTES,
  MAX_HORIZON_DAYS,
  MAX_PREPARATION_LENGTH,
  SERVICE_MINUTES,
  VISIT_MODES,
} from "@/lib/clinic/vocabulary";
import { useClinic } from "../context";
import { NameField, NumberField, PAIR_CLASS, SpecialtyField } from "../fields";
import { FormSheet } from "../form-sheet";
import { numberOrNull } from "../setup-form";
import { useEntry } from "../use-entry";

const COUNTS = {
  minutes: { ...SERVICE_MINUTES, value: 20 },
  bufferMinutes: { min: 0, max: MAX_BUFFER_MINUTES, value: 0 },
  noticeHours: { min: 0, max: 720, value: 0 },
  horizonDays: { min: 1, max: MAX_HORIZON_DAYS, value: DEFAULT_HORIZON_DAYS },
  stepMinutes: { ...SERVICE_MINUTES, value: null, isOptional: true },
  recallMonths: { min: 1, max: 120, value: null, isOptional: true },
};

/** Three digits after a mark could as well be thousands, so only currencies that need them may. */
function pricePattern(currency: string): string {
  const format = new Intl.NumberFormat("en", { style: "currency", currency });
  const digits = Math.max(2, format.resolvedOptions().maximumFractionDigits ?? 2);
  return String.raw`\d{1,11}([.,]\d{1,${digits}})?`;
}

function fieldsIn(values: Values): object {
  return {
    ...Object.fromEntries(Object.keys(COUNTS).map((name) => [name, numberOrNull(values(name))])),
    name: values("name"),
    specialtyId: values("specialtyId") || null,
    price: values("price").replace(",", ".") || null,
    mode: values("mode"),
    booking: values("booking"),
    preparation: values("preparation"),
  };
}

interface ServiceSheetProps {
  service: Service | null;
  onClose: () => void;
}

export function ServiceSheet({ service, onClose }: ServiceSheetProps): ReactNode {
  const t = useTranslations("setup.services");
  const modeName = useTranslations("clinic.mode");
  const { specialties, rules } = useClinic().directory;
  const { save, archive } = useEntry("services", service, onClose);
  const count = (name: keyof typeof COUNTS): ReactNode => (
    <NumberField
      name={name}
      label={t(`${name}.label`)}
      hint={t(`${name}.hint`)}
      {...COUNTS[name]}
      {...(service && { value: service[name] })}
    />
  );

  return (
    <FormSheet
      title={service?.name ?? t("add")}
      onClose={onClose}
      onSubmit={(values) => save(fieldsIn(values))}
      other={archive}
    >
      <div className={PAIR_CLASS}>
        <NameField defaultValue={service?.name} />
        <SpecialtyField specialties={specialties} value={service?.specialtyId} />
        {count("minutes")}
        {count("bufferMinutes")}
        <SelectField name="mode" label={t("mode")} defaultValue={service?.mode}>
          {VISIT_MODES.map((mode) => (
            <option key={mode} value={mode}>
              {modeName(mode)}
            </option>
          ))}
        </SelectField>
        <SelectField name="booking" label={t("booking")} defaultValue={service?.booking}>
          {BOOKING_WAYS.map((way) => (
            <option key={way} value={way}>
              {t(`ways.${way}`)}
            </option>
          ))}
        </SelectField>
      </div>
      <TextField
        name="price"
        inputMode="decimal"
        pattern={pricePattern(rules.currency)}
        label={t("price", { currency: rules.currency })}
        hint={t("priceHint")}
        defaultValue={service?.price ?? ""}
      />
      <TextArea
        name="preparation"
        label={t("preparation")}
        hint={t("preparationHint")}
        maxLength={MAX_PREPARATION_LENGTH}
        defaultValue={service?.preparation}
      />
      <Disclosure title={t("more")}>
        <div className={PAIR_CLASS}>
          {count("noticeHours")}
          {count("horizonDays")}
          {count("stepMinutes")}
          {count("recallMonths")}
        </div>
      </Disclosure>
    </FormSheet>
  );
}
