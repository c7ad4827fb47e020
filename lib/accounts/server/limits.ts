import type { Limit } from "@/lib/platform/limits/attempts";

/**
 * The tight limit is on an email from one address, and comes first: one stranger can neither
 * guess for long nor use up the owner's attempts.
 */
export function guessesAtEmail(kind: "password" | "code", email: string, address: string): Limit[] {
  return [
    { name: `${kind}-pair`, subject: `${address} ${email}`, attempts: 10, minutes: 15 },
    { name: `${kind}-email`, subject: email, attempts: 30, minutes: 15 },
  ];
}

export function guesses(kind: "password" | "code", email: string, address: string): Limit[] {
  const byAddress = { name: "guess-address", subject: address, attempts: 50, minutes: 15 };
  return [byAddress, ...guessesAtEmail(kind, email, address)];
}

/** Someone at an unlocked phone, guessing its owner's password. */
export function proofs(accountId: string): Limit[] {
  return [{ name: "proof-account", subject: accountId, attempts: 10, minutes: 15 }];
}

export function mails(email: string, address: string): Limit[] {
  return [
    { name: "mail-address", subject: address, attempts: 20, minutes: 60 },
    { name: "mail-email", subject: email, attempts: 5, minutes: 60 },
  ];
}

/** Without mail, a sign-up has to say that an email is taken. This bounds how many it tells. */
export function signUps(address: string): Limit[] {
  return [{ name: "sign-up-address", subject: address, attempts: 30, minutes: 60 }];
}
