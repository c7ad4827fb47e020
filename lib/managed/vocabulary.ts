export const PIN_LENGTH = { min: 4, max: 8 } as const;

/** After this many wrong PINs in a row, none works until the primary carer sets one anew. */
export const PIN_ATTEMPTS = 5;
export const UNLOCK_MINUTES = 10;

export function isPinShaped(pin: string): boolean {
  return /^\d+$/.test(pin) && pin.length >= PIN_LENGTH.min && pin.length <= PIN_LENGTH.max;
}

/** What anyone would try within the few attempts: 1111, 1212, 1234, 9876. */
export function isGuessablePin(pin: string): boolean {
  return /^(\d\d?)\1+$/.test(pin) || "01234567890 09876543210".includes(pin);
}
