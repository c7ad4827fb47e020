import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { withClient } from "@/lib/cli/postgres/connect";
import { client } from "@/tests/support/client";
import { CARELOOP, careloop, launch } from "@/tests/support/command";
import { childOf, postgresOf } from "@/tests/support/processes";
import { newPatientArgs, scratchFolder, scratchServer } from "@/tests/support/scratch";
import { startServer, type TestServer } from "@/tests/support/server";

const CRON_SECRET = randomBytes(16).toString("hex");
let server: TestServer;

beforeAll(async () => {
  server = await startServer({ env: { CRON_SECRET } });
});
afterAll(() => server?.stop());

const health = async () => (await client(undefined, server.url).get("/api/health")).status;
const sql = (text: string) => withClient(server.env.DATABASE_URL!, (db) => db.query(text));

test("standard output has the address and the first admin's link; progress is apart", () => {
  expect(server.printed.stdout.trim().split("\n")).toEqual([
    `Careloop is ready at ${server.url}`,
    expect.stringContaining(`${server.url}/setup#`),
  ]);
  expect(server.printed.stderr).toMatch(/Creating the database[^]*Applied \d+ database migration/);
});

test("secrets are private, and one from the environment wins and is not stored", async () => {
  const file = path.join(server.data, "secrets.json");
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readFileSync(file, "utf8")).not.toContain("CRON_SECRET");
  expect((await client(CRON_SECRET, server.url).post("/api/cron/reminders")).status).toBe(200);
});

test("Postgres is on loopback, wants its password, and logs no values", async () => {
  expect((await sql("SHOW listen_addresses")).rows).toEqual([{ listen_addresses: "127.0.0.1" }]);
  const guess = Object.assign(new URL(server.env.DATABASE_URL!), { password: "guess" });
  await expect(withClient(guess.href, async () => {})).rejects.toThrow(/password/);
  await expect(sql("SELECT 'Warfarin'::int")).rejects.toThrow(/Warfarin/);
  const log = readFileSync(path.join(server.data, "postgres", "server.log"), "utf8");
  expect(log).toContain("ready to accept connections");
  expect(log).not.toContain("Warfarin");
});

test("pages and their scripts are sent in gzip", async () => {
  const api = client(undefined, server.url);
  const page = await api.get("/sign-in");
  const webpack = await api.get(/\/_next\/static\/chunks\/webpack[^"]+/.exec(page.body)![0]);
  expect(page.headers.get("content-encoding")).toBe("gzip");
  expect(webpack.headers.get("content-encoding")).toBe("gzip");
});

test("a busy port is refused before a database is made", async () => {
  const data = scratchFolder();
  const { port } = new URL(server.url);
  const result = await careloop(["start", "--port", port, "--data", data]);
  expect(result).toMatchObject({ code: 1, stdout: "" });
  expect(result.stderr).toContain(`Port ${port} is already in use`);
  expect(existsSync(path.join(data, "postgres"))).toBe(false);
});

test("a second copy says where the first is, and leaves it running", async () => {
  const result = await careloop(["start", "--port", "0", "--data", server.data]);
  expect(result.code).toBe(1);
  expect(result.stderr).toContain(`already running at ${server.url} (process ${server.child.pid})`);
  expect(await health()).toBe(200);
});

test("commands work beside the server, and link to its address", async () => {
  const user = await careloop([
    ...newPatientArgs("Ana@Example.test", server.data),
    "--zone=Asia/Seoul",
  ]);
  expect(user.stdout).toMatch(new RegExp(`^${server.url}/set-password#[\\w-]+\\n$`));
  const token = await careloop(["token", "create", "ANA@example.test", "--data", server.data]);
  expect(token.stdout).toMatch(/^\S+\n$/);

  const api = client(token.stdout.trim(), server.url);
  const me = (await api.get("/api/v1/me")).body;
  expect(me).toMatchObject({ email: "ana@example.test", roles: ["patient"] });
  expect((await api.get(`/api/v1/patients/${me.patientId}`)).body.timeZone).toBe("Asia/Seoul");

  const doctor = await careloop(["doctor", "--data", server.data]);
  expect(doctor).toMatchObject({ code: 0, stdout: expect.stringContaining("The server answers") });
});

test("with DATABASE_URL, a start uses that Postgres and needs its key", async () => {
  const { DATABASE_URL, ENCRYPTION_KEY } = server.env;
  const data = scratchFolder();
  const keyless = await careloop(["start", "--port=0", "--data", data], { env: { DATABASE_URL } });
  expect(keyless.code).toBe(1);
  expect(keyless.stderr).toContain("The encryption key of this database is missing");

  const env = { DATABASE_URL, ENCRYPTION_KEY, APP_URL: "https://care.example.test/" };
  const second = await scratchServer({ data, env });
  expect(second.printed.stdout).toContain("https://care.example.test/setup#");
  expect(existsSync(path.join(data, "postgres"))).toBe(false);
  await careloop(newPatientArgs("outside@example.test", data), { env });
  expect((await sql(`SELECT 1 FROM "Account" WHERE email LIKE 'outside@%'`)).rowCount).toBe(1);
  await second.stop();
  expect(await health()).toBe(200);
});

test("a worker that dies is replaced", async () => {
  const worker = () => childOf(server.child.pid, /worker\.mjs/);
  const first = worker()!;
  process.kill(first, "SIGKILL");
  await expect.poll(() => worker() ?? first).not.toBe(first);
});

test("one more worker joins, and leaves the server as it was", async () => {
  const worker = launch(process.execPath, [CARELOOP, "worker", "--data", server.data]);
  await worker.waitForOutput(/The worker is running/);
  worker.child.kill();
  expect(await worker.ended).toMatchObject({ code: 0, stdout: "" });
  expect(await health()).toBe(200);
});

test("a Postgres that dies is started again, with its data", async () => {
  await sql("CREATE TABLE survivor AS SELECT 7 AS n");
  const { pid } = postgresOf(server.data)!;
  process.kill(pid, "SIGKILL");
  await server.waitForOutput(/Postgres stopped unexpectedly/);
  await expect.poll(() => postgresOf(server.data)?.pid ?? pid).not.toBe(pid);
  await expect.poll(health).toBe(200);
  expect((await sql("SELECT n FROM survivor")).rows).toEqual([{ n: 7 }]);
});
