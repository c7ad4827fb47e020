import { expect, test } from "vitest";
import { client } from "@/tests/support/client";
import { careloop } from "@/tests/support/command";
import { postgresOf } from "@/tests/support/processes";
import { newPatientArgs, scratchFolder, scratchServer } from "@/tests/support/scratch";

test("--demo fills an empty folder, and a second start reuses it", async () => {
  const data = scratchFolder();
  const first = await scratchServer({ data, args: ["--demo"] });
  expect(first.printed.stdout).toContain("This is a demo");
  expect(first.printed.stdout).not.toContain("/setup#");
  const { stdout } = await careloop(["token", "create", "patient@demo.test", "--data", data]);

  async function eventsAt(url: string) {
    const api = client(stdout.trim(), url);
    const { patientId } = (await api.get("/api/v1/me")).body;
    return (await api.get(`/api/v1/patients/${patientId}/dose-events?limit=1000`)).body.items;
  }

  const events = await eventsAt(first.url);
  expect(events.length).toBeGreaterThan(30);
  await first.stop();
  const second = await scratchServer({ data, args: ["--demo"] });
  expect(await eventsAt(second.url)).toEqual(events);
});

test("--demo refuses a database with real data", async () => {
  const data = scratchFolder();
  await careloop(newPatientArgs("ana@example.test", data));
  const result = await careloop(["start", "--demo", "--port=0", "--data", data]);
  expect(result).toMatchObject({ code: 1, stdout: "" });
  expect(result.stderr).toContain("holds real data");
  expect(postgresOf(data)).toBeUndefined();
});
