import type { DeskPatient } from "@/lib/registry/schema";

type Contact = Pick<DeskPatient, "phone" | "email" | "address">;

const GAP = "•••";
const MOST_OF_ADDRESS = 12;

function beginning(text: string, most: number): string {
  const letters = [...text];
  return letters.slice(0, Math.min(most, Math.ceil(letters.length / 2))).join("") + GAP;
}

/** Enough for a patient to know their own, and too little for the next in the queue to use. */
export function masked({ phone, email, address }: Contact): Contact {
  return {
    phone: phone && `${GAP} ${phone.replace(/\D/g, "").slice(-4)}`,
    email: email && email.replace(/^[^@]*/, (local) => beginning(local, 2)),
    address: address && beginning(address, MOST_OF_ADDRESS),
  };
}
