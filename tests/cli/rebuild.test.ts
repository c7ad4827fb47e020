import { once } from "node:events";
import { cpSync, mkdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fingerprint, sourceFiles } from "@/bin/fingerprint.mjs";
import { packagesMatchLockfile } from "@/bin/packages.mjs";
import { ROOT } from "@/bin/places.mjs";
import { refuseWhileServing, registerServer } from "@/bin/serving.mjs";
import { launch } from "@/tests/support/command";
import { isAlive } from "@/tests/support/processes";
import { scratchFolder } from "@/tests/support/scratch";

function write(root: string, file: string, content: string | object, mode = 0o644) {
  mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  const text = typeof content === "string" ? content : JSON.stringify(content);
  writeFileSync(path.join(root, file), text, { mode });
}

test("a rebuild goes by the content of source, not by tests, docs or times", () => {
  const root = scratchFolder();
  const current = () => fingerprint(sourceFiles("lib", root), root);
  write(root, "lib/rule.ts", "1");
  const before = current();
  write(root, "lib/rule.test.ts", "a test");
  write(root, "lib/README.md", "prose");
  write(root, "lib/platform/db/generated/client.ts", "output");
  utimesSync(path.join(root, "lib/rule.ts"), 1, 1);
  expect(current()).toBe(before);
  write(root, "lib/rule.ts", "2");
  expect(current()).not.toBe(before);
});

test("an install goes by the versions that are really there", () => {
  const root = scratchFolder();
  const matches = (dev = false) => packagesMatchLockfile(root, { dev });
  const packages = {
    "": {},
    "node_modules/app": { version: "1.0.0" },
    "node_modules/other-platform": { version: "1.0.0", optional: true },
    "node_modules/test-tool": { version: "1.0.0", dev: true },
  };
  write(root, "package-lock.json", { packages });
  write(root, "node_modules/app/package.json", { version: "1.0.0" });
  expect(matches(), "interrupted").toBe(false);
  write(root, "node_modules/.package-lock.json", {});
  expect([matches(), matches(true)]).toEqual([true, false]);
  write(root, "node_modules/app/package.json", { version: "0.9.0" });
  expect(matches(), "outdated").toBe(false);
  rmSync(path.join(root, "node_modules/app"), { recursive: true });
  expect(matches(), "missing").toBe(false);
});

test("a build is not replaced under a live server, but is under a dead one", async () => {
  const root = scratchFolder();
  write(root, "dist/serving/4242", "");
  await refuseWhileServing(root);
  await registerServer(root);
  await expect(refuseWhileServing(root)).rejects.toThrow(`(process ${process.pid})`);
});

/** A clone with nothing installed, whose npm only says its process id and then waits. */
function bareClone() {
  const root = scratchFolder();
  cpSync(path.join(ROOT, "bin"), path.join(root, "bin"), { recursive: true });
  write(root, "tools/npm", '#!/bin/sh\necho "npm is $$"\nexec sleep 600\n', 0o755);
  const env = { PATH: `${root}/tools:${process.env.PATH}` };
  return (...args: string[]) =>
    launch(process.execPath, ["bin/careloop.mjs", ...args], { cwd: root, env });
}

test("builds take turns, and kill -9 takes a build's processes with it", async () => {
  const run = bareClone();
  const first = run("build");
  const [, npm] = await first.waitForOutput(/npm is (\d+)/);
  const second = run("build");
  await second.waitForOutput(/Waiting for another build/);
  expect(second.output()).not.toContain("npm is");

  first.child.kill("SIGKILL");
  await expect.poll(() => isAlive(Number(npm))).toBe(false);
  await second.waitForOutput(/npm is/);
  second.child.kill("SIGINT");
  expect((await second.ended).stdout).toBe("");
});

test("a busy port is reported before installing", async () => {
  const squatter = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void squatter.close());
  await once(squatter, "listening");
  const { port } = squatter.address() as AddressInfo;
  const { code, stderr } = await bareClone()("start", "--port", `${port}`).ended;
  expect(code).toBe(1);
  expect(stderr).toMatch(/^careloop: Port \d+ is already in use/);
});
