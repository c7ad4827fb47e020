import { randomUUID } from "node:crypto";
import { cpSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "@/bin/places.mjs";
import { readServerNote } from "@/bin/preflight.mjs";
import { client } from "@/tests/support/client";
import { CARELOOP, careloop, launch } from "@/tests/support/command";
import { childOf, isAlive, postgresOf } from "@/tests/support/processes";
import { newPatientArgs, scratchFolder, scratchServer } from "@/tests/support/scratch";
import { READY } from "@/tests/support/server";

const EMAIL = "ana@example.test";

/** Ctrl-C signals the terminal's whole process group. */
async function startInOwnGroup(program: string, args: string[]) {
  const running = launch(program, args, { cwd: ROOT, detached: true });
  onTestFinished(async () => {
    running.child.kill();
    await running.ended;
  });
  await running.waitForOutput(READY);
  return running;
}

test("whatever ends a start, the next one has everything that was acknowledged", async () => {
  const data = scratchFolder();
  let server = await scratchServer({ data });
  await careloop(newPatientArgs(EMAIL, data));
  const token = (await careloop(["token", "create", EMAIL, "--data", data])).stdout.trim();
  const { patientId } = (await client(token, server.url).get("/api/v1/me")).body;
  const route = `/api/v1/patients/${patientId}/medications`;
  const schedule = {
    start: "2027-01-04",
    phases: [{ rules: [{ kind: "asNeeded", quantity: 1 }] }],
  };
  const added: string[] = [];

  for (const ending of ["SIGTERM", "kill -9", "power cut"]) {
    const medicine = { id: randomUUID(), name: ending, unit: "tablet", schedule };
    expect((await client(token, server.url).post(route, medicine)).status).toBe(201);
    added.push(ending);
    const postgres = postgresOf(data)!.pid;
    const worker = childOf(server.child.pid, /worker\.mjs/)!;

    const stopping = server.stop(ending === "SIGTERM" ? "SIGTERM" : "SIGKILL");
    if (ending === "power cut") process.kill(postgres, "SIGKILL");
    expect((await stopping).code).toBe(ending === "SIGTERM" ? 0 : null);
    await expect.poll(() => isAlive(worker)).toBe(false);
    if (ending === "SIGTERM") expect(postgresOf(data)).toBeUndefined();

    server = await scratchServer({ data });
    expect(server.output()).not.toMatch(/Installing|Building|Creating|Applied/);
    expect(postgresOf(data)!.pid === postgres, "adopted").toBe(ending === "kill -9");
    const { items } = (await client(token, server.url).get(route)).body;
    expect(items.map((item: { name: string }) => item.name).sort()).toEqual(added.toSorted());
  }
});

test("Ctrl-C stops everything in order", async () => {
  const data = scratchFolder();
  const running = await startInOwnGroup(process.execPath, [
    CARELOOP,
    "start",
    "--port=0",
    "--data",
    data,
  ]);
  process.kill(-running.child.pid!, "SIGINT");
  const { code, stderr } = await running.ended;
  expect(code).toBe(0);
  expect(stderr).not.toMatch(/unexpectedly|worker ended/);
  expect(postgresOf(data)).toBeUndefined();
});

test("SIGTERM to npm alone leaves nothing running", async () => {
  const data = scratchFolder();
  const npm = await startInOwnGroup("npm", ["start", "--", "--port=0", "--data", data]);
  const { pid } = readServerNote(data)!;
  npm.child.kill("SIGTERM");
  await expect.poll(() => isAlive(pid)).toBe(false);
  expect(postgresOf(data)).toBeUndefined();
});

test("a first start that is killed while making the database can be repeated", async () => {
  const data = scratchFolder();
  const first = launch(process.execPath, [CARELOOP, ...newPatientArgs(EMAIL, data)]);
  await first.waitForOutput(/Creating the database/);
  first.child.kill("SIGKILL");
  await first.ended;
  expect((await careloop(newPatientArgs("bia@example.test", data))).code).toBe(0);
});

test("a pid file that names another process is cleared, and that process left alone", async () => {
  const [data, copy] = [scratchFolder(), scratchFolder()];
  await careloop(newPatientArgs(EMAIL, data));
  const bystander = launch(process.execPath, ["-e", "process.stdin.resume()"]).child;
  onTestFinished(() => void bystander.kill());
  writeFileSync(path.join(data, "postgres", "postmaster.pid"), `${bystander.pid}\n/x\n1\n1\n`);
  expect((await careloop(["token", "create", EMAIL, "--data", data])).code).toBe(0);
  expect(isAlive(bystander.pid!)).toBe(true);

  // As root, a copy also belongs to the wrong user.
  cpSync(data, copy, { recursive: true });
  expect((await careloop(["token", "create", EMAIL, "--data", copy])).code).toBe(0);
});
