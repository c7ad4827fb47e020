import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { config } from "@/lib/platform/config/config";

const CIPHER = "aes-256-gcm";
const PREFIX = "v1.";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

function key(): Buffer {
  return Buffer.from(config.encryptionKey, "base64url");
}

/** Gives nonce, tag and body. `context` is not stored, and must be the same to decrypt. */
export function encrypt(plain: Uint8Array, context?: Buffer): Buffer {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key(), nonce);
  if (context) cipher.setAAD(context);
  const body = Buffer.concat([cipher.update(plain), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), body]);
}

export function decrypt(bytes: Buffer, context?: Buffer): Buffer {
  const nonce = bytes.subarray(0, NONCE_BYTES);
  const decipher = createDecipheriv(CIPHER, key(), nonce, { authTagLength: TAG_BYTES });
  if (context) decipher.setAAD(context);
  decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
  const body = bytes.subarray(NONCE_BYTES + TAG_BYTES);
  return Buffer.concat([decipher.update(body), decipher.final()]);
}

/** Encrypts free text about someone's health, as `v1.` and base64url of nonce, tag and text. */
export function seal(text: string): string {
  return PREFIX + encrypt(Buffer.from(text, "utf8")).toString("base64url");
}

export function unseal(sealed: string): string {
  return decrypt(Buffer.from(sealed.slice(PREFIX.length), "base64url")).toString("utf8");
}

export function sealOptional(text: string | null | undefined): string | null {
  return text ? seal(text) : null;
}

export function unsealOptional(sealed: string | null): string | null {
  return sealed === null ? null : unseal(sealed);
}
