import { randomUUID } from "node:crypto";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { db, type Prisma } from "@/lib/platform/db/db";
import { Made } from "@/lib/platform/http/respond";
import type { Page } from "@/lib/platform/http/page";
import { MINUTE } from "@/lib/platform/time/zone";
import type { ImportJob, ImportQuery } from "../admin-schema";
import type { Catalog, Format, SkipCode } from "../vocabulary";
import { runImport } from "./import-run";
import { busy } from "./lock";

const JOBS_SHOWN = 5;
const WITH_SKIPS = { skips: { omit: { importId: true }, orderBy: { line: "asc" } } } as const;

function toJob(row: Prisma.CatalogImportGetPayload<{ include: typeof WITH_SKIPS }>): ImportJob {
  const { fault, faultLine, faultDetail, heardAt: _, ...facts } = row;
  return {
    ...facts,
    format: row.format as Format | null,
    skips: row.skips.map((one) => ({ ...one, code: one.code as SkipCode })),
    fault: fault ? { code: fault, line: faultLine, detail: faultDetail ?? "" } : null,
    startedAt: row.startedAt.toISOString(),
  };
}

/** An import whose process died took its transaction with it. */
async function closeSilentJobs(): Promise<void> {
  const heardAt = { lt: new Date(Date.now() - MINUTE) };
  await db().catalogImport.updateMany({
    where: { state: { in: ["reading", "storing"] }, heardAt },
    data: { state: "failed", fault: "interrupted", faultDetail: "The server stopped meanwhile." },
  });
}

/** Answers as soon as the file has arrived. The work goes on, and reports to the job's row. */
export async function startImport(
  actor: Actor,
  query: ImportQuery,
  upload: () => Promise<Uint8Array>,
): Promise<Made<ImportJob>> {
  await authorizeAccount(actor, "catalog:administer");
  const bytes = await upload();
  await closeSilentJobs();
  const id = randomUUID();
  const data = { id, catalog: query.catalog, fileName: query.name, state: "reading" } as const;
  const { count } = await db().catalogImport.createMany({ data, skipDuplicates: true });
  if (count === 0) throw busy();
  void runImport(actor, id, query, bytes);
  const row = await db().catalogImport.findUniqueOrThrow({ where: { id }, include: WITH_SKIPS });
  return new Made(toJob(row));
}

/** The latest uploads, newest first. */
export async function listImports(actor: Actor, catalog: Catalog): Promise<Page<ImportJob>> {
  await authorizeAccount(actor, "catalog:administer");
  await closeSilentJobs();
  const rows = await db().catalogImport.findMany({
    where: { catalog },
    include: WITH_SKIPS,
    orderBy: { startedAt: "desc" },
    take: JOBS_SHOWN,
  });
  return { items: rows.map(toJob), next: null };
}
