import { randomBytes } from "node:crypto";
import { chmodSync, existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { freePort } from "@/lib/cli/postgres/free-port";
import { careloop } from "@/tests/support/command";
import { postgresOf } from "@/tests/support/processes";
import { newPatientArgs, scratchFolder } from "@/tests/support/scratch";

const EMAIL = "ana@example.test";

describe("usage", () => {
  const commands = ["start", "build", "worker", "user create", "user reset", "token create"];

  test.each([...commands, "doses", "import", "doctor"])("%s --help names --data", async (name) => {
    const { code, stdout } = await careloop([...name.split(" "), "--help"]);
    expect(code).toBe(0);
    expect(stdout).toContain("--data");
  });

  test.each([
    ["", /Usage/],
    ["strat", /Did you mean start/],
    ["start --port http", /--port/],
    ["start --colour", /unknown option/],
    ["user create a@example.test --name Ana --role wizard", /The roles are: patient/],
    ["user create a@example.test --role patient", /--name/],
    ["token create", /email/],
  ])("`careloop %s` exits with 2", async (line, reason) => {
    const result = await careloop(line.split(" ").filter(Boolean));
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(reason) });
  });
});

test.each([
  [{ DATABASE_URL: "mysql://db" }, /DATABASE_URL must look like/],
  [{ APP_URL: "care.example.test" }, /APP_URL must be an address/],
  [{ TRUST_PROXY: "caddy" }, /TRUST_PROXY must be/],
])("the setting %j is refused by name", async (env, reason) => {
  const result = await careloop(["start", "--port=0", "--data", scratchFolder()], { env });
  expect(result).toMatchObject({ code: 1, stdout: "", stderr: expect.stringMatching(reason) });
});

test("a database that cannot be reached is reported without its password", async () => {
  const env = { DATABASE_URL: `postgresql://ana:hunter2@127.0.0.1:${await freePort()}/care` };
  const { code, stderr } = await careloop(newPatientArgs(EMAIL, scratchFolder()), { env });
  expect(code).toBe(1);
  expect(stderr).toMatch(/Cannot connect to the Postgres in DATABASE_URL.*ECONNREFUSED/);
  expect(stderr).not.toContain("hunter2");
});

test("with no server, commands at once share one Postgres and the last stops it", async () => {
  const data = scratchFolder();
  const emails = [EMAIL, "bia@example.test", EMAIL];
  const results = await Promise.all(emails.map((email) => careloop(newPatientArgs(email, data))));
  expect(results.map(({ code }) => code).sort()).toEqual([0, 0, 1]);
  const printed = results.map(({ stderr }) => stderr).join("");
  expect(printed.match(/Creating the database/g)).toHaveLength(1);
  expect(printed).toContain(`${EMAIL} already has an account`);
  expect(postgresOf(data)).toBeUndefined();

  const reset = await careloop(["user", "reset", EMAIL, "--data", data]);
  expect(reset.stdout).toMatch(/^http\S+\/set-password#\S+\n$/);
  const unknown = await careloop(["token", "create", "nobody@example.test", "--data", data]);
  expect(unknown).toMatchObject({ code: 1, stdout: "" });
  expect(unknown.stderr).toContain("no account for nobody@example.test");
});

test("a wrong or lost key is refused, and doctor says what to mend", async () => {
  const data = scratchFolder();
  const file = path.join(data, "secrets.json");
  const token = ["token", "create", EMAIL, "--data", data];
  await careloop(newPatientArgs(EMAIL, data));
  const secrets = readFileSync(file);

  const env = { ENCRYPTION_KEY: randomBytes(32).toString("base64") };
  expect((await careloop(token, { env })).stderr).toContain("key does not match this database");
  chmodSync(file, 0o644);
  const doctor = await careloop(["doctor", "--data", data], { env });
  expect(doctor.code).toBe(1);
  expect(doctor.stdout).toMatch(/problem .*chmod 600[^]*problem .*key does not match/);

  rmSync(file);
  expect((await careloop(token)).stderr).toContain("key of this database is missing");
  expect(existsSync(file)).toBe(false);
  writeFileSync(file, secrets);
  expect((await careloop(token)).code).toBe(0);
  expect(postgresOf(data)).toBeUndefined();
});

test("doctor makes nothing", async () => {
  const data = path.join(scratchFolder(), "data");
  const { code, stdout } = await careloop(["doctor", "--data", data]);
  expect(code).toBe(0);
  expect(stdout).toContain("The embedded Postgres can run here");
  expect(existsSync(data)).toBe(false);
});

test.runIf(process.getuid?.() === 0)(
  "as root, Postgres runs as nobody inside a private folder, which stays private",
  async () => {
    const home = scratchFolder();
    const data = path.join(home, "data");
    expect((await careloop(newPatientArgs("ana@example.test", data))).code).toBe(0);
    expect(statSync(path.join(data, "postgres")).uid).toBe(65534);
    for (const folder of [home, data]) expect(statSync(folder).mode & 0o777).toBe(0o700);
  },
);
