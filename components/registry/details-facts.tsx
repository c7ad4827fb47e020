import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { formatCard } from "@/lib/registry/cards";
import type { DeskPatient } from "@/lib/registry/schema";
import { useBirthDate } from "./patient-line";

export function DetailsFacts({ patient }: { patient: DeskPatient }): ReactNode {
  const t = useTranslations("registry");
  const born = useBirthDate();
  const { birthDate, phone, email, address, cards } = patient;
  const phoneLink = phone && (
    <a className="link" href={`tel:${phone.replace(/[^\d+]/g, "")}`}>
      {phone}
    </a>
  );
  const facts: (readonly [string, ReactNode])[] = [
    [t("field.birthDate"), born(birthDate)],
    [t("field.phone"), phoneLink],
    [t("field.email"), email],
    [t("field.address"), address],
    ...cards.map((card) => [t(`cardKind.${card.kind}`), formatCard(card)] as const),
  ];
  if (cards.length === 0) facts.push([t("field.cardKind"), null]);
  return (
    <dl className="flex flex-col gap-2">
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt className="text-sm text-muted">{name}</dt>
          <dd className={value ? "" : "text-muted"}>{value ?? t("field.notGiven")}</dd>
        </div>
      ))}
    </dl>
  );
}
