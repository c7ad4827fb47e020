import { expect, test } from "vitest";
import { askPath } from "./ask";

test("asking for more says that it ran out only when none is known to be left", () => {
  const kinds = [null, 0, 0.5, 14].map((left) => /kind=(\w+)/.exec(askPath("id", left))?.[1]);
  expect(kinds).toEqual(["ranOut", "ranOut", "other", "other"]);
});
