import { createPublicKey, type ECDH, verify } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import ece from "http_ece";

const MAX_BODY_BYTES = 4096;
const DAY_SECONDS = 86_400;

const decode = (part: string) => Buffer.from(part, "base64url");

function isSignedBy(token: string, publicKey: string) {
  const point = decode(publicKey);
  const [x, y] = [point.subarray(1, 33), point.subarray(33)].map((n) => n.toString("base64url"));
  const key = createPublicKey({ format: "jwk", key: { kty: "EC", crv: "P-256", x, y } });
  const cut = token.lastIndexOf(".");
  const [signed, signature] = [Buffer.from(token.slice(0, cut)), decode(token.slice(cut + 1))];
  return verify("sha256", signed, { key, dsaEncoding: "ieee-p1363" }, signature);
}

/** RFC 8292, with Apple's stricter view of the subject. Returns the status and cause of a fault. */
export function vapidFault(authorization: string | undefined, origin: string, serverKey?: string) {
  const [, token, key] = /^vapid t=([\w.-]+), ?k=([\w-]+)$/.exec(authorization ?? "") ?? [];
  if (!token || !key) return { status: 401, cause: "no VAPID token" };
  const claims = JSON.parse(decode(token.split(".")[1]!).toString());
  const life = claims.exp - Date.now() / 1000;
  const cause =
    (serverKey && key !== serverKey && "not the key that the subscription was made with") ||
    (!isSignedBy(token, key) && "bad signature") ||
    (claims.aud !== origin && "wrong audience") ||
    (!(life > 0 && life <= DAY_SECONDS) && "bad expiry") ||
    (!/^(mailto:.+@|https:\/\/)(?!localhost)[\w-]+\.[\w.-]+/.test(claims.sub) && "bad subject");
  return cause ? { status: 403, cause } : null;
}

/** RFC 8030. */
export function requestFault(headers: IncomingHttpHeaders, body: Buffer) {
  if (body.length > MAX_BODY_BYTES) return { status: 413, cause: "too large" };
  const cause =
    (!/^\d+$/.test(String(headers.ttl)) && "bad TTL") ||
    (!/^[\w-]{1,32}$/.test(String(headers.topic ?? "none")) && "bad topic") ||
    (headers["content-encoding"] !== "aes128gcm" && "bad encoding");
  return cause ? { status: 400, cause } : null;
}

/** RFC 8291, as the browser does it. */
export function decrypt(body: Buffer, privateKey: ECDH, authSecret: string): string {
  return ece.decrypt(body, { version: "aes128gcm", privateKey, authSecret }).toString();
}
