import { hash, verify } from "@node-rs/argon2";
import { Problem } from "@/lib/platform/http/problem";
import { PASSWORD_LENGTH } from "../vocabulary";

/** argon2id, the library's default, with 19 MiB and two passes. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

/** Keyboards differ in how they encode an accent; the same password must work on all. */
function normalize(password: string): string {
  return password.normalize("NFKC");
}

async function isGuessable(password: string, email: string): Promise<boolean> {
  // Loaded on demand: most requests and commands never need the list.
  const { dictionary } = await import("@zxcvbn-ts/language-common");
  const lower = password.toLowerCase();
  const isRepetition = /^(.{1,4})\1+$/su.test(lower);
  const isRun = "01234567890 09876543210 abcdefghijklmnopqrstuvwxyz".includes(lower);
  const isOwnWord = lower === email || lower === email.split("@")[0] || /^careloop\d*$/.test(lower);
  return isRepetition || isRun || isOwnWord || dictionary["passwords-common"].includes(lower);
}

/** Hashes a password that someone has chosen, or refuses it and says why. */
export async function hashNewPassword(chosen: string, email: string): Promise<string> {
  const password = normalize(chosen);
  const { min, max } = PASSWORD_LENGTH;
  const length = [...password].length;
  if (length < min) {
    throw new Problem(422, "passwordShort", `password: Must have at least ${min} characters`);
  }
  if (length > max) {
    throw new Problem(422, "passwordLong", `password: Must have at most ${max} characters`);
  }
  if (await isGuessable(password, email)) {
    throw new Problem(422, "passwordCommon", "password: Is too common or too easy to guess");
  }
  return hash(password, COST);
}

/** Does the same work when there is no hash, so that the time taken reveals no account. */
export async function isPassword(given: string, stored: string | null): Promise<boolean> {
  if (stored) return verify(stored, normalize(given));
  await hash(normalize(given), COST);
  return false;
}
