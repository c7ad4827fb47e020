import { beforeAll, expect, test } from "vitest";
import { withClient } from "@/lib/cli/postgres/connect";
import { pool } from "@/lib/platform/db/db";
import { migrate, type Migration } from "@/lib/platform/db/migrate";
import { freshDatabase } from "@/tests/support/database";

beforeAll(freshDatabase);

const step = (name: string, sql: string): Migration => ({ name, sql, checksum: sql });
const ONE = step("1_one", "CREATE TABLE one (n int); SELECT pg_sleep(0.1)");

async function emptyDatabase(name: string) {
  await pool().query(`CREATE DATABASE ${name}`);
  const { href } = Object.assign(new URL(process.env.DATABASE_URL!), { pathname: name });
  return (...migrations: Migration[]) => withClient(href, (client) => migrate(client, migrations));
}

test("processes that start at once apply each migration once", async () => {
  const run = await emptyDatabase("race");
  expect((await Promise.all([run(ONE), run(ONE), run(ONE)])).flat()).toEqual(["1_one"]);
});

test("a migration that fails leaves nothing, and runs once mended", async () => {
  const run = await emptyDatabase("failing");
  const broken = step("2_two", "CREATE TABLE two (n int); SELECT 1 / 0");
  await expect(run(ONE, broken)).rejects.toThrow(/2_two failed.*division by zero/);
  expect(await run(ONE, step("2_two", "CREATE TABLE two (n int)"))).toEqual(["2_two"]);
});

test("a database with another history is refused", async () => {
  const run = await emptyDatabase("history");
  await run(ONE);
  await expect(run()).rejects.toThrow(/newer Careloop/);
  await expect(run(step("1_one", "SELECT 1"))).rejects.toThrow(/was edited/);
});
