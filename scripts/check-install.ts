// npm run check:install [-- WAY...]: installs Careloop outside the checkout, and starts it there.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { say } from "@/bin/messages.mjs";
import { ROOT } from "@/bin/places.mjs";
import { launch, type LaunchOptions, tempFolder } from "@/tests/support/command";
import { READY } from "@/tests/support/server";

const WAYS = ["pack-local", "git-global", "pack-global", "git-local"];

async function succeed(program: string, args: string[], options: LaunchOptions): Promise<string> {
  const { code, stdout, stderr } = await launch(program, args, options).ended;
  assert.equal(code, 0, `${program} ${args.join(" ")} failed:\n${stderr}`);
  return stdout.trim();
}

async function pack(folder: string): Promise<string> {
  await succeed("npm", ["pack", "--pack-destination", folder], { cwd: ROOT });
  return path.join(folder, readdirSync(folder).find((name) => name.endsWith(".tgz")) ?? "");
}

/** Returns the `careloop` command that npm made. */
async function install(way: string, folder: string): Promise<string> {
  const source = way.startsWith("pack") ? await pack(folder) : await gitUrl();
  const prefix = path.join(folder, "prefix");
  mkdirSync(prefix);
  if (way.endsWith("global")) {
    await succeed("npm", ["install", "--global", "--prefix", prefix, source], { cwd: folder });
    return path.join(prefix, "bin", "careloop");
  }
  writeFileSync(path.join(prefix, "package.json"), "{}");
  await succeed("npm", ["install", source], { cwd: prefix });
  return path.join(prefix, "node_modules", ".bin", "careloop");
}

async function gitUrl(): Promise<string> {
  const commit = await succeed("git", ["rev-parse", "HEAD"], { cwd: ROOT });
  return `git+${pathToFileURL(ROOT).href}#${commit}`;
}

async function read(url: string, token?: string): Promise<string> {
  const response = await fetch(url, { headers: token ? { authorization: `Bearer ${token}` } : {} });
  assert.equal(response.status, 200, url);
  return response.text();
}

/** A build can succeed and still lack its styles or its service worker. */
async function checkPages(url: string): Promise<void> {
  const page = await read(`${url}/sign-in`);
  const sheets = new Set(page.match(/\/_next\/static\/css\/\w+\.css/g));
  const styles = await Promise.all([...sheets].map((sheet) => read(url + sheet)));
  assert.match(styles.join(""), /\.flex\{/, "Tailwind found no source");
  assert.match(await read(`${url}/sw.js`), /_next\/static/);
}

/** The fonts and the WebAssembly lie in packages, which the built copy must still find. */
async function checkPdf(url: string, token: string, patientId: string): Promise<void> {
  const pdf = await read(`${url}/api/v1/patients/${patientId}/reports/medicines`, token);
  assert.match(pdf, /^%PDF-/);
}

async function checkStart(careloop: string, folder: string): Promise<void> {
  const env = { XDG_CACHE_HOME: `${folder}/cache`, XDG_DATA_HOME: `${folder}/share` };
  const options = { cwd: folder, env };
  const server = launch(careloop, ["start", "--port", "0"], options);
  try {
    const [, url = ""] = await server.waitForOutput(READY);
    await checkPages(url);
    const email = "ana@example.test";
    await succeed(careloop, ["user", "create", email, "--role=patient", "--name=Ana 김"], options);
    const token = await succeed(careloop, ["token", "create", email], options);
    const me = JSON.parse(await read(`${url}/api/v1/me`, token));
    assert.equal(me.email, email);
    await checkPdf(url, token, me.patientId);
    assert.ok(existsSync(`${folder}/share/careloop/secrets.json`), "data is kept per user");
    assert.doesNotMatch(server.output(), /worker ended|"level":50/);
  } finally {
    server.child.kill();
    await server.ended;
  }
  assert.equal(server.child.exitCode, 0, server.output());
}

const asked = process.argv.slice(2);
if (asked.some((way) => !WAYS.includes(way))) {
  say(`Usage: npm run check:install [-- WAY...], where a WAY is one of: ${WAYS.join(", ")}`);
  process.exit(2);
}

for (const way of asked.length > 0 ? asked : WAYS) {
  const folder = tempFolder();
  const began = Date.now();
  try {
    say(`${way}: installing...`);
    const careloop = await install(way, folder);
    say(`${way}: building and starting...`);
    await checkStart(careloop, folder);
    console.log(`${way}: ok, in ${Math.round((Date.now() - began) / 1000)} s`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
