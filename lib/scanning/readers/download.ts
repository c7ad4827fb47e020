import { READERS_CACHE, READERS_INDEX } from "@/lib/offline/readers";
import { ScanFault } from "./fault";

export interface Progress {
  stage: "loading" | "reading" | "watching";
  /** From 0 to 1. */
  done: number;
}

export interface Watch {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** What the build writes to `READERS_INDEX`. */
type Index = Record<"barcodes" | "text", { folder: string; sizes: Record<string, number> }>;

const INDEX_PATIENCE_MS = 5000;

/** Without a cache, as over plain HTTP or on a full disk, a reader still works while online. */
async function openCache(): Promise<Cache | undefined> {
  return globalThis.caches?.open(READERS_CACHE).catch(() => undefined);
}

async function readIndex(cache: Cache | undefined): Promise<Index> {
  const signal = AbortSignal.timeout(INDEX_PATIENCE_MS);
  const fresh = await fetch(READERS_INDEX, { cache: "no-cache", signal }).catch(() => null);
  if (fresh?.ok) await cache?.put(READERS_INDEX, fresh.clone()).catch(() => undefined);
  const answer = fresh?.ok ? fresh : await cache?.match(READERS_INDEX);
  if (!answer) throw new ScanFault("notLoaded");
  return (await answer.json()) as Index;
}

async function dropOutdated(cache: Cache, index: Index): Promise<void> {
  const current = [READERS_INDEX, ...Object.values(index).map(({ folder }) => folder)];
  for (const request of await cache.keys()) {
    if (!current.some((path) => request.url.includes(path))) await cache.delete(request);
  }
}

async function fetchCounting(
  url: string,
  signal: AbortSignal,
  onBytes: (count: number) => void,
): Promise<Response> {
  const response = await fetch(url, { signal });
  const reader = response.ok && response.clone().body?.getReader();
  if (!reader) throw new Error(`${url} answered ${response.status}`);
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    onBytes(part.value.length);
  }
  return response;
}

/**
 * Brings a reader's files to the device, where the service worker finds them from then on, and
 * answers with their folder. The libraries would fetch them too, but with no progress or way to stop.
 */
export async function downloadReader(
  name: keyof Index,
  { signal, onProgress }: Watch,
  isNeeded: (file: string) => boolean = () => true,
): Promise<string> {
  const cache = await openCache();
  const index = await readIndex(cache);
  const { folder, sizes } = index[name];
  const files = Object.entries(sizes).filter(([file]) => isNeeded(file));
  const total = files.reduce((sum, [, size]) => sum + size, 0);
  let loaded = 0;
  const count = (bytes: number): void =>
    onProgress({ stage: "loading", done: (loaded += bytes) / total });

  for (const [file, size] of files) {
    const url = `${folder}/${file}`;
    if (await cache?.match(url)) loaded += size;
    else {
      const response = await fetchCounting(url, signal, count).catch(() => {
        throw new ScanFault("notLoaded");
      });
      await cache?.put(url, response).catch(() => undefined);
    }
  }
  if (cache) await dropOutdated(cache, index);
  signal.throwIfAborted();
  return folder;
}
