import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { formatCard } from "@/lib/registry/cards";
import type { DeskPatient } from "@/lib/registry/schema";

export function useBirthDate(): (date: string | null) => string | null {
  const words = useZoneWords("UTC");
  return (date) => date && words.date(date, "full");
}

/** A name, with what tells two people of that name apart. */
export function PatientLine({ patient }: { patient: DeskPatient }): ReactNode {
  const t = useTranslations("registry.cardKind");
  const born = useBirthDate();
  const cards = patient.cards.map((card) => `${t(card.kind)} ${formatCard(card)}`);
  const facts = [born(patient.birthDate), patient.phone, cards[0]].filter(Boolean);
  return (
    <span className="block min-w-0 flex-1">
      <span className="block font-bold">{patient.name}</span>
      <span className="block text-sm text-muted">{facts.join(" · ")}</span>
    </span>
  );
}
