import { randomInt } from "node:crypto";

/** Crockford's base 32, which has no two characters that look alike. */
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

function newGroup(): string {
  return Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
}

/** 80 random bits, in four groups that can be copied by hand. */
export function newRecoveryCode(): string {
  return Array.from({ length: 4 }, newGroup).join("-");
}

/** Forgives what happens between paper and keyboard: case, spaces, O for 0, I or L for 1. */
export function normalizeRecoveryCode(typed: string): string {
  const characters = typed.toUpperCase().replace(/[^0-9A-Z]/g, "");
  return characters.replaceAll("O", "0").replace(/[IL]/g, "1");
}
