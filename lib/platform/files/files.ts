import { v7 as newId } from "uuid";
import { config } from "@/lib/platform/config/config";
import { decrypt, encrypt } from "@/lib/platform/crypto/seal";
import { db, transaction } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { log } from "@/lib/platform/log/log";
import { folderStore } from "./folder-store";
import type { FileStore } from "./store";
import { type FileType, requireType } from "./types";

const SWEEP_BATCH = 200;

export interface StoredFile {
  id: string;
  type: FileType;
  bytes: number;
}

function store(): FileStore {
  return folderStore(config.filesFolder);
}

/** One file put in another's place, or changed, fails to decrypt. */
function boundTo(id: string): Buffer {
  return Buffer.from(`file:v1:${id}`);
}

/**
 * Stores a file of an allowed type. Call it before the transaction, and there put its id into a
 * column that has the trigger `hold_file`. If no row holds it within an hour, it is deleted.
 */
export async function saveFile(
  bytes: Uint8Array,
  allowed: readonly FileType[],
): Promise<StoredFile> {
  const type = requireType(bytes, allowed);
  const id = newId();
  // Listed before it is written, so that a crash at any point leaves nothing unlisted.
  await db().$executeRaw`INSERT INTO "LooseFile" VALUES (${id}::uuid, now() + interval '1 hour')`;
  await store().put(id, encrypt(bytes, boundTo(id)));
  return { id, type, bytes: bytes.length };
}

/** The caller has authorized, and found the id in a row of its own. */
export async function loadFile(id: string): Promise<Buffer> {
  const stored = await store().get(id);
  if (stored) return decrypt(stored, boundTo(id));
  log.warn({ fileId: id }, "a stored file is missing");
  throw new Problem(404, "fileMissing", "The file is missing from the server's data folder.");
}

function sweepBatch(): Promise<number> {
  return transaction(async (tx) => {
    // The rows stay locked meanwhile, and come back if a file cannot be deleted.
    const due = await tx.$queryRaw<{ id: string }[]>`
      DELETE FROM "LooseFile" WHERE id = ANY(ARRAY(
        SELECT id FROM "LooseFile" WHERE "deleteAfter" <= now()
        LIMIT ${SWEEP_BATCH} FOR UPDATE SKIP LOCKED))
      RETURNING id`;
    await Promise.all(due.map(({ id }) => store().delete(id)));
    return due.length;
  });
}

/**
 * Deletes the files that no row holds, and says how many. It runs by the clock; call it also after
 * a commit that let files go. It never throws, because the next run takes up what this one left.
 */
export async function sweepFiles(): Promise<number> {
  let deleted = 0;
  try {
    for (let count = SWEEP_BATCH; count === SWEEP_BATCH; deleted += count) {
      count = await sweepBatch();
    }
  } catch (error) {
    log.error({ error }, "unused files could not be deleted");
  }
  return deleted;
}
