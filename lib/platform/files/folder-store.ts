import { mkdir, open, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { validate as isUuid } from "uuid";
import type { FileStore } from "./store";

/** A new name is on the disk only once its folder is. Windows cannot open a folder to say so. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await open(folder, "r");
  await handle.sync().finally(() => handle.close());
}

export function folderStore(root: string): FileStore {
  function placeOf(id: string): { folder: string; file: string; draft: string } {
    if (!isUuid(id)) throw new Error("A file's id must be a UUID");
    // An id begins with the time, so it is the end that spreads files evenly.
    const folder = path.join(root, id.slice(-2));
    const file = path.join(folder, id);
    return { folder, file, draft: `${file}.part` };
  }

  return {
    async put(id, bytes) {
      const { folder, file, draft } = placeOf(id);
      await mkdir(folder, { recursive: true, mode: 0o700 });
      await writeFile(draft, bytes, { mode: 0o600, flush: true });
      await rename(draft, file);
      await Promise.all([folder, root, path.dirname(root)].map(syncFolder));
    },

    async get(id) {
      try {
        return await readFile(placeOf(id).file);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === "ENOENT") return null;
        throw error;
      }
    },

    async delete(id) {
      const { file, draft } = placeOf(id);
      await Promise.all([rm(file, { force: true }), rm(draft, { force: true })]);
    },
  };
}
