import type { Actor } from "@/lib/platform/access/actor";
import { db, type Prisma } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { log } from "@/lib/platform/log/log";
import { UnreadableFile } from "@/lib/platform/tables/unreadable";
import type { ImportQuery } from "../admin-schema";
import { readCatalogFile } from "../files/read";
import { storeReading } from "./import";

const REPORT_EVERY_MS = 400;
const SKIPS_KEPT = 100;

type Ending = Prisma.CatalogImportUpdateInput;
type OnProgress = (state: "reading" | "storing", part: number) => void;

async function work(
  actor: Actor,
  { catalog, name, encoding, retireMissing }: ImportQuery,
  bytes: Uint8Array,
  onProgress: OnProgress,
): Promise<Ending> {
  const onRead = (part: number): void => onProgress("reading", part);
  const onStored = (part: number): void => onProgress("storing", part);
  const reading = await readCatalogFile(catalog, bytes, { encoding, onRead });
  onStored(0);
  const options = { fileName: name, retireMissing, onStored };
  const { skipped, ...counts } = await storeReading(actor, reading, options);
  const { format, assumedEncoding, unknownColumns } = reading;
  const data = skipped.slice(0, SKIPS_KEPT).map(({ where: _, ...kept }) => kept);
  return {
    ...{ state: "done", percent: 100, format: format.name, assumedEncoding, unknownColumns },
    ...counts,
    skipped: skipped.length,
    skips: { createMany: { data, skipDuplicates: true } },
  };
}

function toFailure(error: unknown): Ending {
  if (error instanceof UnreadableFile || error instanceof Problem) {
    const faultLine = error instanceof Problem ? null : error.line;
    return { state: "failed", fault: error.code, faultLine, faultDetail: error.message };
  }
  log.error({ error }, "catalogue import failed");
  return {
    state: "failed",
    fault: "serverError",
    faultDetail: "Something went wrong on the server.",
  };
}

/** Imports an upload and keeps its job's row current. It never throws: nobody waits for it. */
export async function runImport(
  actor: Actor,
  id: string,
  query: ImportQuery,
  bytes: Uint8Array,
): Promise<void> {
  const unreported = (error: unknown): void => log.warn({ error }, "import's state was not saved");
  let progress: Prisma.CatalogImportUpdateManyMutationInput = {};
  const reporter = setInterval(() => {
    const data = { ...progress, heardAt: new Date() };
    const running = { in: ["reading" as const, "storing" as const] };
    db()
      .catalogImport.updateMany({ where: { id, state: running }, data })
      .catch(unreported);
  }, REPORT_EVERY_MS);
  const onProgress: OnProgress = (state, part) => {
    progress = { state, percent: Math.floor(100 * part) };
  };
  const data = await work(actor, query, bytes, onProgress).catch(toFailure);
  clearInterval(reporter);
  await db().catalogImport.update({ where: { id }, data }).catch(unreported);
}
