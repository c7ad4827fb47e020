import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";

/** TRUST_PROXY is the number of proxies in front of Careloop. */
export function trustedProxies(setting = process.env.TRUST_PROXY ?? ""): number {
  if (["", "false", "off"].includes(setting)) return 0;
  if (["true", "on"].includes(setting)) return 1;
  if (/^\d$/.test(setting)) return Number(setting);
  throw new Error("TRUST_PROXY must be the number of proxies in front of Careloop, as 1.");
}

/**
 * Each proxy appends the address that it heard from, so entries are counted from the right:
 * whatever stands further left was written by the client.
 */
export function clientAddress(request: IncomingMessage, proxies: number): string {
  const forwarded = String(request.headers["x-forwarded-for"] ?? "").split(",");
  const entry = proxies > 0 ? (forwarded.at(-proxies)?.trim() ?? "") : "";
  const withoutPort = entry.replace(/^\[(.+)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3");
  const address = isIP(withoutPort) ? withoutPort : (request.socket.remoteAddress ?? "unknown");
  return address.replace(/^::ffff:(?=\d+\.)/, "");
}
