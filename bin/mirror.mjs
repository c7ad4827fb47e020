// An installed package cannot be built where it lies: the folder may be read-only, and Next and
// Tailwind pass over whatever is under node_modules. So its source is copied to the user's cache,
// with links to the packages that npm installed, and built there like a checkout.
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fingerprint, sourceFiles } from "./fingerprint.mjs";
import { withLock } from "./lock.mjs";
import { causeOf } from "./messages.mjs";
import { cacheFolder, MIRROR_MARK, ROOT } from "./places.mjs";
import { serversOf } from "./serving.mjs";

/**
 * @param {string[]} files
 * @param {string} folder
 * @returns {void}
 */
function copyInto(files, folder) {
  const draft = `${folder}-draft`;
  const app = path.join(draft, "app");
  rmSync(draft, { recursive: true, force: true });
  for (const file of files) cpSync(path.join(ROOT, file), path.join(app, file));
  writeFileSync(path.join(app, MIRROR_MARK), ROOT);
  // npm puts a package's dependencies beside it, inside it, or both.
  symlinkSync(path.dirname(ROOT), path.join(draft, "node_modules"), "junction");
  const nested = path.join(ROOT, "node_modules");
  if (existsSync(nested)) symlinkSync(nested, path.join(app, "node_modules"), "junction");
  renameSync(draft, folder);
}

/**
 * @param {string} versions
 * @returns {Promise<void>}
 */
async function removeIdleVersions(versions) {
  for (const name of readdirSync(versions).filter((name) => !name.startsWith("."))) {
    const servers = await serversOf(path.join(versions, name, "app"));
    if (servers.length === 0) rmSync(path.join(versions, name), { recursive: true });
  }
}

/** @returns {Promise<string>} The copy's own root. */
export async function mirrorInstalledPackage() {
  const entries = readdirSync(ROOT).filter((name) => name !== "node_modules");
  const files = entries.sort().flatMap((entry) => sourceFiles(entry));
  const place = createHash("sha256").update(ROOT).digest("hex").slice(0, 16);
  const versions = path.join(cacheFolder(), "builds", place);
  const folder = path.join(versions, fingerprint(files));
  try {
    mkdirSync(versions, { recursive: true });
    await withLock(versions, "mirror", async () => {
      if (existsSync(folder)) return;
      await removeIdleVersions(versions);
      copyInto(files, folder);
    });
  } catch (error) {
    throw new Error(
      `Cannot build in ${versions} (${causeOf(error)}). ` +
        "Set XDG_CACHE_HOME to a folder that this user can write.",
    );
  }
  return path.join(folder, "app");
}
