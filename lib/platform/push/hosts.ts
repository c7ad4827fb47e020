import { isListed } from "@/lib/platform/outbound/addresses";

/** Google (Chrome, Samsung, Opera, Brave), Mozilla, Apple and Microsoft. */
const KNOWN_SERVICES = [
  /^fcm\.googleapis\.com$/,
  /^jmt\d+\.google\.com$/,
  /^updates\.push\.services\.mozilla\.com$/,
  /^([a-z0-9-]+\.)+push\.apple\.com$/,
  /^([a-z0-9-]+\.)+notify\.windows\.com$/,
];

/**
 * An endpoint is an address that a user supplies, so only those of push services are ever called.
 * `allowedHosts` are further ones, each as `host:port`, or as `host` for port 443.
 */
export function isPushEndpoint(url: URL, allowedHosts: readonly string[]): boolean {
  if (url.protocol !== "https:" || url.username || url.password) return false;
  if (isListed(url, allowedHosts)) return true;
  return KNOWN_SERVICES.some((service) => service.test(url.host));
}
