import { afterEach, expect, test, vi } from "vitest";
import { clientAddress } from "./address";
import { paceActor, REQUESTS_A_MINUTE } from "./pace";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  ["203.0.113.7", "203.0.113.7"],
  ["::ffff:203.0.113.7", "203.0.113.7"],
  ["2001:db8:1:2:aaaa:bbbb:cccc:dddd", "2001:db8:1:2::/64"],
  ["2001:0DB8:1:2::1", "2001:db8:1:2::/64"],
  ["2001:db8::5:6:7:8:9", "2001:db8:0:5::/64"],
  ["fe80::1%eth0", "fe80:0:0:0::/64"],
  ["::1", "0:0:0:0::/64"],
])("%s counts as %s", (given, counted) => {
  const headers = { "x-careloop-client": given };
  expect(clientAddress(new Request("http://localhost", { headers }))).toBe(counted);
});

test("a month's outbox passes at once, and a runaway client waits a minute, alone", async () => {
  vi.useFakeTimers();
  vi.stubEnv("RATE_LIMITS", "on");
  const phone = { accountId: "phone" };
  const month = 31 * 100 * 2;
  for (let sent = 0; sent < Math.max(month, REQUESTS_A_MINUTE); sent++) await paceActor(phone);
  await expect(paceActor(phone)).rejects.toMatchObject({ status: 429, extra: { retryAfter: 60 } });
  await expect(paceActor({ accountId: "another" })).resolves.toBeUndefined();

  vi.advanceTimersByTime(60_001);
  await expect(paceActor(phone)).resolves.toBeUndefined();
});
