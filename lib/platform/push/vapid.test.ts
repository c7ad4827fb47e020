import { afterEach, expect, test, vi } from "vitest";
import { generateVAPIDKeys } from "web-push";
import { HOUR } from "@/lib/platform/time/zone";
import { vapidSubject, VapidTokens } from "./vapid";

afterEach(() => vi.unstubAllEnvs());

test.each([
  "http://localhost:3000",
  "https://localhost",
  "https://careloop.local",
  "https://nas",
  "https://192.0.2.1",
  "https://[2001:db8::1]",
])("%s is not offered as the subject, since Apple would refuse it", (appUrl) => {
  expect(vapidSubject(appUrl)).toMatch(/^mailto:.+@example\.com$/);
});

test("a public address is the subject, unless one is given", () => {
  expect(vapidSubject("https://care.example.org:8443")).toBe("https://care.example.org");
  expect(vapidSubject("https://care.example.org", "mailto:a@b.org")).toBe("mailto:a@b.org");
});

test("a token is reused for hours, for one service only, and renewed before it expires", () => {
  const { publicKey, privateKey } = generateVAPIDKeys();
  vi.stubEnv("VAPID_PUBLIC_KEY", publicKey).stubEnv("VAPID_PRIVATE_KEY", privateKey);
  vi.stubEnv("APP_URL", "http://localhost:3000");
  const [tokens, now] = [new VapidTokens(), Date.now()];
  const first = tokens.headerFor("https://a.example", now);
  expect(tokens.headerFor("https://a.example", now + 5 * HOUR)).toBe(first);
  expect(tokens.headerFor("https://b.example", now)).not.toBe(first);
  expect(tokens.headerFor("https://a.example", now + 7 * HOUR)).not.toBe(first);
});
