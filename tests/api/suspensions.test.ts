import { expect, test } from "vitest";
import { newAccount } from "@/tests/support/accounts";

test("an end that has moved unseen can be brought forward, and not put off", async () => {
  const { api, path } = await newAccount();
  const day = (number: number) => `2083-01-${number}T12:00:00+01:00`;
  const made = await api.post(`${path}/suspensions`, { until: day(20), reason: "hospital" });
  const move = (until: string | null) =>
    api.patch(`${path}/suspensions/${made.body.id}`, { until, seen: { until: day(20) } });
  expect((await move(day(22))).status).toBe(200);
  expect((await move(null)).body.clashes).toEqual([
    { name: "to", mine: null, current: "2083-01-22T11:00:00.000Z" },
  ]);
  expect((await move(day(15))).body.until).toBe("2083-01-15T11:00:00.000Z");
});
