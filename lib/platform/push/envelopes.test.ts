import { createECDH, randomBytes } from "node:crypto";
import { beforeEach, expect, test, vi } from "vitest";
import { encrypt } from "web-push";
import { decrypt } from "@/tests/support/push-checks";
import { Envelopes } from "./envelopes";

vi.mock("web-push", { spy: true });

function browser() {
  const curve = createECDH("prime256v1");
  const auth = randomBytes(16).toString("base64url");
  const read = (body: Buffer) => decrypt(body, curve, auth);
  return { p256dh: curve.generateKeys("base64url"), auth, read };
}

const [phone, other] = [browser(), browser()];
let envelopes: Envelopes;

beforeEach(() => {
  envelopes = new Envelopes();
  envelopes.prepare("id", phone, "text", 100);
  vi.mocked(encrypt).mockClear();
});

test("a prepared push needs no encrypting, and is used once", () => {
  const body = envelopes.take("id", phone, "text");
  expect(encrypt).not.toHaveBeenCalled();
  expect(phone.read(body)).toBe("text");
  expect(envelopes.take("id", phone, "text")).not.toEqual(body);
});

test("another text is encrypted afresh", () => {
  expect(phone.read(envelopes.take("id", phone, "changed"))).toBe("changed");
});

test("other keys get a push of their own", () => {
  expect(other.read(envelopes.take("id", other, "text"))).toBe("text");
});

test("an old one is forgotten", () => {
  envelopes.forgetOld(101);
  envelopes.take("id", phone, "text");
  expect(encrypt).toHaveBeenCalledOnce();
});
