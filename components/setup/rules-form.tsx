import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Values } from "@/components/accounts/form/form";
import { Card } from "@/components/ui/card";
import { SelectField, TextField } from "@/components/ui/field";
import { request } from "@/lib/accounts/client/request";
import { RULE_RANGES } from "@/lib/clinic/vocabulary";
import { useClinic, useSaved } from "./context";
import { NumberField, PAIR_CLASS } from "./fields";
import { numberOrNull, SetupForm } from "./setup-form";

type Counted = keyof typeof RULE_RANGES;

const GROUPS = [
  { title: "patients", rules: ["cancelHours", "maxOpenBookings", "noShowLimit", "blockDays"] },
  { title: "clinic", rules: ["changeNoticeHours", "lateMinutes", "offerMinutes"] },
] as const;

const OPTIONAL: Counted[] = ["noShowLimit", "maxOpenBookings"];

function CurrencyField({ value }: { value: string }): ReactNode {
  const t = useTranslations("setup.rules");
  const names = new Intl.DisplayNames(useLocale(), { type: "currency" });
  const codes = [...new Set([...Intl.supportedValuesOf("currency"), value])].sort();
  return (
    <SelectField
      name="currency"
      label={t("currency.label")}
      hint={t("currency.hint")}
      defaultValue={value}
    >
      {codes.map((code) => (
        <option key={code} value={code}>
          {`${code} – ${names.of(code)}`}
        </option>
      ))}
    </SelectField>
  );
}

export function RulesForm(): ReactNode {
  const t = useTranslations("setup.rules");
  const { rules } = useClinic().directory;
  const saved = useSaved();

  async function save(values: Values): Promise<void> {
    const counts = Object.keys(RULE_RANGES).map((name) => [name, numberOrNull(values(name))]);
    await request("PATCH", "/api/v1/clinic/rules", {
      ...Object.fromEntries(counts),
      emergencyNumber: values("emergencyNumber"),
      currency: values("currency"),
    });
    saved();
  }

  return (
    <SetupForm onSubmit={save}>
      {GROUPS.map((group) => (
        <Card key={group.title}>
          <h2 className="mb-3 text-lg font-bold">{t(group.title)}</h2>
          <div className={PAIR_CLASS}>
            {group.rules.map((name) => (
              <NumberField
                key={name}
                name={name}
                label={t(`${name}.label`)}
                hint={t(`${name}.hint`)}
                value={rules[name]}
                isOptional={OPTIONAL.includes(name)}
                {...RULE_RANGES[name]}
              />
            ))}
          </div>
        </Card>
      ))}
      <Card>
        <h2 className="mb-3 text-lg font-bold">{t("country")}</h2>
        <div className={PAIR_CLASS}>
          <TextField
            name="emergencyNumber"
            type="tel"
            required
            pattern="\+?\d{2,15}"
            label={t("emergencyNumber.label")}
            hint={t("emergencyNumber.hint")}
            defaultValue={rules.emergencyNumber}
          />
          <CurrencyField value={rules.currency} />
        </div>
      </Card>
    </SetupForm>
  );
}
