import type { Medication } from "@/lib/medications/schema";
import { callApi } from "@/lib/offline/api";
import type { Entry, EntryDetail, SyncAnswer, SyncRequest } from "../schema";
import { type Catalog, CATALOG_LIMITS } from "../vocabulary";
import { type KeptPage, readPages, readPart, storePages, storePart } from "./store";

export type Linked = Pick<Medication, "id" | "catalogId">;

interface Diff {
  from: string | null;
  hash: string;
  reset: boolean;
  items: Entry[];
}

const PHOTO_PATIENCE_MS = 30_000;

export function fileUrl(fileId: string): string {
  return `/api/v1/catalog/files/${fileId}`;
}

/** Null unless every page arrived: half a diff under the new hash would never be completed. */
async function fetchDiff(
  request: Pick<SyncRequest, "catalog" | "held"> & { hash: string | null },
): Promise<Diff | null> {
  let diff: Diff | undefined;
  let cursor: string | undefined;
  do {
    const body = { ...request, cursor, limit: 1000 };
    const answer = await callApi<SyncAnswer>("POST", "/catalog/sync", body);
    if (answer.outcome !== "ok") return null;
    const { hash, reset, items, next } = answer.value;
    diff ??= { from: request.hash, hash, reset, items: [] };
    diff.items.push(...items);
    cursor = next ?? undefined;
  } while (cursor);
  return diff;
}

async function syncPart(accountId: string, catalog: Catalog, held: string[]): Promise<Diff | null> {
  const part = await readPart(accountId, catalog);
  const diff = await fetchDiff({ catalog, hash: part?.hash ?? null, held });
  if (!diff || diff.hash === part?.hash) return diff;
  const before = diff.reset ? [] : (part?.entries ?? []);
  // An imported entry came only because someone takes it, so it must not outlive their record.
  const common = diff.items.filter(({ origin }) => origin !== "imported");
  const entries = new Map([...before, ...common].map((entry) => [entry.id, entry]));
  await storePart(accountId, catalog, { hash: diff.hash, entries: [...entries.values()] });
  return diff;
}

async function fetchPage(entryId: string): Promise<Pick<KeptPage, "detail" | "photo"> | null> {
  const answer = await callApi<EntryDetail>("POST", "/catalog/lookup", { id: entryId });
  if (answer.outcome !== "ok") return null;
  const fileId = answer.value.page?.photoFileId;
  if (!fileId) return { detail: answer.value, photo: null };
  const signal = AbortSignal.timeout(PHOTO_PATIENCE_MS);
  const photo = await fetch(fileUrl(fileId), { cache: "no-store", signal })
    .then((response) => (response.ok ? response.blob() : null))
    .catch(() => null);
  return { detail: answer.value, photo };
}

function isCurrent({ detail, hash, photo }: KeptPage, diff: Diff): boolean {
  const shown = [detail, detail.replacedBy, ...detail.equivalents, ...detail.parents];
  const isTouched = diff.items.some(({ id }) => shown.some((entry) => entry?.id === id));
  const lacksPhoto = Boolean(detail.page?.photoFileId) && !photo;
  return hash === diff.from && !diff.reset && !isTouched && !lacksPhoto;
}

/** Brings the device's part up to date, and the pages of one record's medicines. */
export async function syncCatalog(
  accountId: string,
  patientId: string,
  medicines: readonly Linked[],
): Promise<boolean> {
  const kept = await readPages(accountId, patientId);
  const held = [...new Set(kept.map(({ detail }) => detail.id))].slice(0, CATALOG_LIMITS.wanted);
  const diff = await syncPart(accountId, "medicines", held);
  const pages: KeptPage[] = [];
  for (const { id, catalogId } of medicines) {
    if (!catalogId) continue;
    const old = [...pages, ...kept].find(({ detail }) => detail.id === catalogId);
    const fresh = diff && (old && isCurrent(old, diff) ? old : await fetchPage(catalogId));
    const page = fresh ? { ...fresh, hash: diff.hash } : old;
    if (page) pages.push({ ...page, id, medicationId: id });
  }
  const marks = (list: KeptPage[]): string =>
    list
      .map(({ id, detail, hash, photo }) => `${id}${detail.id}${hash}${!photo}`)
      .sort()
      .join();
  if (marks(pages) !== marks(kept)) await storePages(accountId, patientId, pages);
  return diff !== null && (await syncPart(accountId, "conditions", [])) !== null;
}
