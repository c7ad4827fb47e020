import { type HealthCard, isValidCard } from "@/lib/registry/cards";
import type { Details } from "@/lib/registry/schema";
import { DEMO_PATIENTS } from "./clinic-patients";

/** NHS numbers that begin with 999 are kept for tests, and belong to nobody. */
function* madeUpCards(): Generator<HealthCard, never> {
  for (let number = 9_990_000_000; ; number++) {
    const card = { kind: "nhs", number: String(number) } as const;
    if (isValidCard(card)) yield card;
  }
}

/** The demo's patients with a card, and a phone from the range that is kept for drama. */
export function demoDetails(): (Details & { id: string })[] {
  const cards = madeUpCards();
  return DEMO_PATIENTS.map((patient, index) => ({
    ...patient,
    phone: `07700 900${100 + index}`,
    email: null,
    address: `${index + 1} Example Road`,
    cards: [cards.next().value],
  }));
}
