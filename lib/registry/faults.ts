import { birthDateInPesel, compactCard, type HealthCard, isValidCard } from "./cards";

export interface Fault {
  field: string;
  code: keyof typeof DETAILS;
}

export const DETAILS = {
  phone: "Must be a phone number of 6 to 15 digits",
  unborn: "Lies in the future",
  card: "Is not a valid number of that kind. Check each digit",
  cardTwice: "Give one card of each kind",
  peselDate: "That PESEL holds another birth date",
};

interface Details {
  birthDate: string | null;
  phone: string | null;
  cards: HealthCard[];
}

/** A desk types local numbers, so no country code is asked for. Careloop never dials them. */
function isPhone(phone: string): boolean {
  return /^\+?[\d\s().-]+$/.test(phone) && /^\d{6,15}$/.test(phone.replace(/\D/g, ""));
}

function cardFault(card: HealthCard, { cards, birthDate }: Details): Fault["code"] | null {
  if (!isValidCard(card)) return "card";
  if (cards.find(({ kind }) => kind === card.kind) !== card) return "cardTwice";
  const held = card.kind === "pesel" && birthDateInPesel(compactCard(card.number));
  return held && birthDate && held !== birthDate ? "peselDate" : null;
}

/** What the form and the server both refuse. */
export function faultsOf(details: Details, today: string): Fault[] {
  const { birthDate, phone, cards } = details;
  const faults: Fault[] = [];
  if (birthDate && birthDate > today) faults.push({ field: "birthDate", code: "unborn" });
  if (phone && !isPhone(phone)) faults.push({ field: "phone", code: "phone" });
  for (const [place, card] of cards.entries()) {
    const code = cardFault(card, details);
    if (code) faults.push({ field: `cards.${place}.number`, code });
  }
  return faults;
}
