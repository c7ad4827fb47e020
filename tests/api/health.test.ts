import { expect, test } from "vitest";
import { client } from "@/tests/support/client";

test("health needs no sign-in", async () => {
  expect(await client().get("/api/health")).toMatchObject({ status: 200, body: { status: "ok" } });
});
