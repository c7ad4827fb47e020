import { Plus } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/field";
import type { HealthCard } from "@/lib/registry/cards";
import { CARD_KINDS, type CardKind, MAX_LENGTH } from "@/lib/registry/vocabulary";
import type { DetailsForm } from "./use-details-form";

type TextName = "name" | "birthDate" | "phone" | "email" | "address";

function CardFields({ form }: { form: DetailsForm }): ReactNode {
  const t = useTranslations("registry");
  const usual: HealthCard = { kind: useLocale() === "pt-BR" ? "cpf" : "nhs", number: "" };
  const cards = form.details.cards.length > 0 ? form.details.cards : [usual];
  const unused = CARD_KINDS.find((kind) => cards.every((card) => card.kind !== kind));

  function change(place: number, part: Partial<HealthCard>): void {
    form.change({ cards: cards.map((card, at) => (at === place ? { ...card, ...part } : card)) });
  }

  return (
    <>
      {cards.map(({ kind, number }, place) => (
        <div key={place} className="grid items-start gap-3 sm:col-span-2 sm:grid-cols-2">
          <SelectField
            label={t("field.cardKind")}
            value={kind}
            onChange={({ target }) => change(place, { kind: target.value as CardKind })}
          >
            {CARD_KINDS.map((each) => (
              <option key={each} value={each}>
                {t(`cardKind.${each}`)}
              </option>
            ))}
          </SelectField>
          <TextField
            label={t("field.cardNumber")}
            error={form.errorOf(`cards.${place}.number`)}
            inputMode={kind === "other" ? "text" : "numeric"}
            autoComplete="off"
            maxLength={MAX_LENGTH.card}
            value={number}
            onChange={({ target }) => change(place, { number: target.value })}
          />
        </div>
      ))}
      {unused && cards.every(({ number }) => number) && (
        <Button
          variant="quiet"
          size="small"
          icon={Plus}
          className="justify-self-start sm:col-span-2"
          onClick={() => form.change({ cards: [...cards, { kind: unused, number: "" }] })}
        >
          {t("field.addCard")}
        </Button>
      )}
    </>
  );
}

/** The browser must not remember these: a desk's next patient would be offered them. */
export function DetailsFields({ form }: { form: DetailsForm }): ReactNode {
  const t = useTranslations("registry.field");
  const field = (name: TextName): ComponentProps<typeof TextField> => ({
    label: t(name),
    error: form.errorOf(name),
    autoComplete: "off",
    value: form.details[name] ?? "",
    onChange: ({ target }) => form.change({ [name]: target.value }),
  });
  return (
    <div className="grid items-start gap-3 sm:grid-cols-2">
      <TextField {...field("name")} maxLength={MAX_LENGTH.name} className="sm:col-span-2" />
      <TextField {...field("birthDate")} type="date" min="1900-01-01" max="2199-12-31" />
      <TextField {...field("phone")} type="tel" maxLength={MAX_LENGTH.phone} />
      <CardFields form={form} />
      <TextField
        {...field("email")}
        type="email"
        maxLength={MAX_LENGTH.email}
        className="sm:col-span-2"
      />
      <TextField {...field("address")} maxLength={MAX_LENGTH.address} className="sm:col-span-2" />
    </div>
  );
}
