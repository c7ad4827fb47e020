import * as argon2 from "@node-rs/argon2";
import { dictionary } from "@zxcvbn-ts/language-common";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { hashNewPassword, isPassword } from "./passwords";

vi.mock("@node-rs/argon2", { spy: true });

const EMAIL = "maria.souza@example.test";
const verdictOn = (password: string) =>
  hashNewPassword(password, EMAIL).then(
    () => "accepted",
    ({ code }) => code,
  );

test.each([
  ["k3#x9_q", "passwordShort"],
  ["k3#x9_qz", "accepted"],
  ["🍋🍐🍇🍓", "passwordShort"],
  ["x".padEnd(128, "plum tree "), "accepted"],
  ["x".padEnd(129, "plum tree "), "passwordLong"],
  ["        ", "passwordCommon"],
  ["ha!ha!ha!", "passwordCommon"],
  ["3456789", "passwordShort"],
  ["23456789", "passwordCommon"],
  ["Maria.Souza", "passwordCommon"],
  ["careloop2027", "passwordCommon"],
  ["ｐａｓｓｗｏｒｄ", "passwordCommon"],
])("%s: %s", async (password, verdict) => {
  expect(await verdictOn(password)).toBe(verdict);
});

test("a common password is refused in any letter case", async () => {
  const common = dictionary["passwords-common"].filter((word) => word.length >= 8);
  const anyCase = fc.mixedCase(fc.nat(common.length - 1).map((index) => common[index]!));
  const property = fc.asyncProperty(
    anyCase,
    async (word) => (await verdictOn(word)) === "passwordCommon",
  );
  await fc.assert(property, { seed: 1 });
});

test("an accent matches however it is encoded, and the end of a long password counts", async () => {
  const password = "pão de açúcar ".repeat(8) + "1";
  const stored = await hashNewPassword(password.normalize("NFC"), EMAIL);
  expect(await isPassword(password.normalize("NFD"), stored)).toBe(true);
  expect(await isPassword(password.replace("1", "2"), stored)).toBe(false);
});

test("an account that does not exist costs one hash at the real cost", async () => {
  await hashNewPassword("plum kettle harbour", EMAIL);
  const [, realCost] = vi.mocked(argon2.hash).mock.lastCall!;
  vi.mocked(argon2.hash).mockClear();
  expect(await isPassword("a guess", null)).toBe(false);
  expect(argon2.hash).toHaveBeenCalledExactlyOnceWith("a guess", realCost);
});
