import { useTranslations } from "next-intl";
import { type FormEvent, useState } from "react";
import { type Task, useTask } from "@/components/accounts/form/use-task";
import { instantToWall } from "@/lib/platform/time/zone";
import { isValidCard, kindOfCard } from "@/lib/registry/cards";
import { faultsOf } from "@/lib/registry/faults";
import type { Details } from "@/lib/registry/schema";

export interface DetailsForm extends Pick<Task, "busy" | "failure"> {
  details: Details;
  change(part: Partial<Details>): void;
  errorOf(field: string): string | null;
  /** A form's handler, which sends nothing while a field is at fault. */
  submitting(send: (details: Details) => Promise<unknown>): (event: FormEvent<HTMLElement>) => void;
}

const EMAIL = /^[\w'+.-]+@([a-z\d-]+\.)+[a-z]{2,}$/i;

export function deviceZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

function tidied({ name, birthDate, phone, email, address, cards }: Details): Details {
  return {
    name: name.trim(),
    birthDate: birthDate || null,
    phone: phone?.trim() || null,
    email: email?.trim() || null,
    address: address?.trim() || null,
    cards: cards.filter(({ number }) => number.trim()),
  };
}

export function useDetailsForm(initial: Details, needsBirthDate: boolean): DetailsForm {
  const t = useTranslations("registry.fault");
  const kindName = useTranslations("registry.cardKind");
  const [details, setDetails] = useState(initial);
  const [errors, setErrors] = useState<Record<string, string>>({});
  const { busy, failure, run } = useTask();

  function errorsOf(tidy: Details): Record<string, string> {
    const { date: today } = instantToWall(Date.now(), deviceZone());
    const found = Object.fromEntries(faultsOf(tidy, today).map((one) => [one.field, t(one.code)]));
    for (const [place, card] of tidy.cards.entries()) {
      const kind = !isValidCard(card) && kindOfCard(card.number);
      if (kind) found[`cards.${place}.number`] = t("otherKind", { kind: kindName(kind) });
    }
    if (!tidy.name) found.name = t("name");
    if (tidy.email && !EMAIL.test(tidy.email)) found.email = t("email");
    const isDateUnfit = tidy.birthDate ? !/^(19|2\d)\d\d-/.test(tidy.birthDate) : needsBirthDate;
    return isDateUnfit ? { ...found, birthDate: t("birthDate") } : found;
  }

  return {
    details,
    busy,
    failure,
    change: (part) => setDetails({ ...details, ...part }),
    errorOf: (field) => errors[field] ?? null,
    submitting: (send) => (event) => {
      event.preventDefault();
      // React would hand it on to a form around the sheet.
      event.stopPropagation();
      const form = event.currentTarget;
      const tidy = tidied(details);
      const found = errorsOf(tidy);
      setDetails(tidy);
      setErrors(found);
      if (Object.keys(found).length === 0) return void run(() => send(tidy));
      requestAnimationFrame(() => form.querySelector<HTMLElement>("[aria-invalid=true]")?.focus());
    },
  };
}
