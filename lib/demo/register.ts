import type { Tx } from "@/lib/platform/db/db";
import { type HealthCard, isValidCard } from "@/lib/registry/cards";
import { storeContact } from "@/lib/registry/server/details";
import { DEMO_PATIENTS } from "./clinic-patients";

/** NHS numbers that begin with 999 are kept for tests, and belong to nobody. */
function* madeUpCards(): Generator<HealthCard, never> {
  for (let number = 9_990_000_000; ; number++) {
    const card = { kind: "nhs", number: String(number) } as const;
    if (isValidCard(card)) yield card;
  }
}

/** Gives the demo's patients a card, and a phone from the range that is kept for drama. */
export async function addDemoContacts(tx: Tx): Promise<void> {
  const cards = madeUpCards();
  for (const [index, { id, name, birthDate }] of DEMO_PATIENTS.entries()) {
    const phone = `07700 900${100 + index}`;
    const contact = { phone, email: null, address: `${index + 1} Example Road` };
    const details = { name, birthDate, ...contact, cards: [cards.next().value] };
    await storeContact(tx, id, details, new Date());
  }
}
