import { expect, test } from "vitest";
import { entryEditSchema } from "./admin-schema";
import { editOf, textsOf } from "./editing";

const stored = { ...textsOf(null), nameEn: "Alphine", route: "Oral", strengths: "3.125 mg" };

test("an edit holds only what was changed, and an emptied field is cleared", () => {
  const typed = { nameEn: "Alphine", route: " ", sideEffects: "One\n\n Two " };
  expect(editOf(stored, typed)).toEqual({ route: null, sideEffects: ["One", "Two"] });
});

test("a stored 3.125 is kept, and a typed 1.000 is asked about", () => {
  const sent = (strengths: string) => entryEditSchema.safeParse(editOf(stored, { strengths }));
  expect(sent("3.125 mg\n5mg").data).toEqual({ strengths: ["3.125 mg", "5 mg"] });
  expect(sent("3.125 mg\n1.000 mg").error?.issues).toMatchObject([{ path: ["strengths", 1] }]);
});
