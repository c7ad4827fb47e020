import { isIPv6 } from "node:net";

/** One household or phone holds a whole IPv6 /64, so it counts as one address. */
function networkOf(address: string): string {
  const canonical = new URL(`http://[${address}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = canonical.split("::").map((part) => part.match(/[^:]+/g) ?? []);
  const zeros = Array<string>(8 - head.length - tail.length).fill("0");
  return `${[...head, ...zeros, ...tail].slice(0, 4).join(":")}::/64`;
}

/** Who to count attempts against. The launcher overwrites this header on every request. */
export function clientAddress(request: Request): string {
  const given = request.headers.get("x-careloop-client") ?? "unknown";
  const address = given.replace(/^::ffff:(?=\d+\.)/i, "").replace(/%.*$/, "");
  return isIPv6(address) ? networkOf(address) : address;
}
