import type { IncomingMessage } from "node:http";
import { expect, test } from "vitest";
import { clientAddress } from "./client-address";

test.each([
  [0, "203.0.113.9", "192.0.2.1"],
  [1, undefined, "192.0.2.1"],
  [1, "198.51.100.7, 203.0.113.9", "203.0.113.9"],
  [2, "made-up, 198.51.100.7, 203.0.113.9", "198.51.100.7"],
  [1, "203.0.113.9:4711", "203.0.113.9"],
  [1, "[2001:db8::1]:4711", "2001:db8::1"],
  [1, "not an address", "192.0.2.1"],
])("behind %i proxies, X-Forwarded-For %j gives %s", (proxies, forwarded, expected) => {
  const socket = { remoteAddress: "::ffff:192.0.2.1" };
  const request = { headers: { "x-forwarded-for": forwarded }, socket };
  expect(clientAddress(request as unknown as IncomingMessage, proxies)).toBe(expected);
});
