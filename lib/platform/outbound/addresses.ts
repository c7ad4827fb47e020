import { BlockList, isIP, isIPv6 } from "node:net";

/** IANA's special-purpose ranges: loopback, private, link-local, multicast and the like. */
const SPECIAL = [
  ...["0.0.0.0/8", "10.0.0.0/8", "100.64.0.0/10", "127.0.0.0/8", "169.254.0.0/16"],
  ...["172.16.0.0/12", "192.0.0.0/24", "192.168.0.0/16", "198.18.0.0/15", "224.0.0.0/3"],
  ...["2001::/23", "2002::/16"],
];

function listOf(ranges: string[]): BlockList {
  const list = new BlockList();
  for (const [network = "", bits] of ranges.map((range) => range.split("/"))) {
    list.addSubnet(network, Number(bits), isIPv6(network) ? "ipv6" : "ipv4");
  }
  return list;
}

const special = listOf(SPECIAL);
const globalV6 = listOf(["2000::/3"]);

export function isPublicAddress(address: string): boolean {
  if (!isIPv6(address)) return isIP(address) === 4 && !special.check(address, "ipv4");
  return globalV6.check(address, "ipv6") && !special.check(address, "ipv6");
}

/** `allowedHosts` are each `host:port`, or `host` for the scheme's own port. */
export function isListed(url: URL, allowedHosts: readonly string[]): boolean {
  const port = url.port || (url.protocol === "https:" ? 443 : 80);
  return allowedHosts.includes(url.host) || allowedHosts.includes(`${url.hostname}:${port}`);
}

/** Whether an address that someone typed may be called. Its name is checked again on connecting. */
export function mayCall(url: URL, allowedHosts: readonly string[]): boolean {
  if (url.username || url.password || !/^https?:$/.test(url.protocol)) return false;
  if (isListed(url, allowedHosts)) return true;
  const host = url.hostname.replace(/^\[|\]$/g, "");
  return url.protocol === "https:" && (!isIP(host) || isPublicAddress(host));
}
