import { isIP } from "node:net";
import { getVapidHeaders } from "web-push";
import { config } from "@/lib/platform/config/config";
import { HOUR } from "@/lib/platform/time/zone";

const TOKEN_LIFE = 12 * HOUR;
const TOKEN_REUSE = 6 * HOUR;
const NO_CONTACT = "mailto:careloop@example.com";
const PRIVATE_NAME = /(^[^.]*|\.(localhost|local|internal|lan|test|invalid|home\.arpa))$/;

/** Whom a push service may contact. Apple refuses a subject that is not on a public name. */
export function vapidSubject(appUrl: string, given?: string): string {
  if (given) return given;
  const { protocol, hostname } = new URL(appUrl);
  const isPublic = protocol === "https:" && !isIP(hostname) && !PRIVATE_NAME.test(hostname);
  return isPublic ? `https://${hostname}` : NO_CONTACT;
}

/** Signing costs more than encrypting, and Apple asks for at most one new token an hour. */
export class VapidTokens {
  private readonly signed = new Map<string, { header: string; at: number }>();

  headerFor(origin: string, now: number = Date.now()): string {
    const known = this.signed.get(origin);
    if (known && Math.abs(now - known.at) < TOKEN_REUSE) return known.header;
    const { Authorization: header } = getVapidHeaders(
      origin,
      vapidSubject(config.appUrl, config.vapidSubject),
      config.vapidPublicKey,
      config.vapidPrivateKey,
      "aes128gcm",
      Math.floor((now + TOKEN_LIFE) / 1000),
    );
    this.signed.set(origin, { header, at: now });
    return header;
  }
}
