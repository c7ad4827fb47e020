import { expect, test } from "vitest";
import words from "@/messages/en/history.json";
import { FIELDS, SUBJECTS } from "./vocabulary";

test("every field has its words, and every subject a sentence to fall back on", () => {
  expect(Object.keys(words.fields).sort()).toEqual(Object.keys(FIELDS).sort());
  for (const subject of SUBJECTS) expect(words.did[subject], subject).toHaveProperty("changed");
});
