import { expect, test } from "vitest";
import { client } from "@/tests/support/client";

test.each(["GET", "POST"])("%s on an unknown route answers problem JSON", async (method) => {
  const { status, headers, body } = await client().send(method, "/api/v1/nothing/here");
  expect([status, headers.get("content-type")]).toEqual([404, "application/problem+json"]);
  expect(body.detail).toBe("There is no such route.");
});
