import { createECDH, ECDH } from "node:crypto";

const CURVE = "prime256v1";
const POINT_BYTES = 65;
const UNCOMPRESSED = 4;
const AUTH_BYTES = 16;

/** True for an uncompressed point on P-256, in base64url. Nothing else can be encrypted to. */
export function isBrowserKey(p256dh: string): boolean {
  const point = Buffer.from(p256dh, "base64url");
  if (point.length !== POINT_BYTES || point[0] !== UNCOMPRESSED) return false;
  try {
    ECDH.convertKey(point, CURVE);
    return true;
  } catch {
    return false;
  }
}

export function isAuthSecret(auth: string): boolean {
  return Buffer.from(auth, "base64url").length === AUTH_BYTES;
}

export function isKeyPair(publicKey: string, privateKey: string): boolean {
  try {
    const curve = createECDH(CURVE);
    curve.setPrivateKey(privateKey, "base64url");
    return curve.getPublicKey("base64url") === publicKey;
  } catch {
    return false;
  }
}
