import { useLocale } from "next-intl";
import { useCallback, useEffect } from "react";
import { useRecord } from "@/components/record/context";
import { useLive } from "@/components/record/use-live";
import { inLanguage, readPart } from "@/lib/catalog/client/store";
import { sendWaitingSuggestions } from "@/lib/catalog/client/suggestions";
import { type Linked, syncCatalog } from "@/lib/catalog/client/sync";
import type { Entry } from "@/lib/catalog/schema";
import type { Catalog } from "@/lib/catalog/vocabulary";
import { MINUTE } from "@/lib/platform/time/zone";

const FRESH_FOR = 5 * MINUTE;

let last = { wish: "", at: 0 };
let running: Promise<unknown> = Promise.resolve();

async function syncUnlessFresh(accountId: string, patientId: string, links: string): Promise<void> {
  const wish = accountId + patientId + links;
  await sendWaitingSuggestions(accountId);
  if (last.wish === wish && performance.now() - last.at < FRESH_FOR) return;
  const isDone = await syncCatalog(accountId, patientId, JSON.parse(links) as Linked[]);
  if (isDone) last = { wish, at: performance.now() };
}

/** Keeps the device's part current while a screen about medicines is open. Today never calls it. */
export function useCatalogSync(): void {
  const { account, patient, medications } = useRecord();
  const links = JSON.stringify(
    [...medications.values()].flatMap(({ id, catalogId }) => (catalogId ? { id, catalogId } : [])),
  );
  useEffect(() => {
    const sync = (): void => {
      // It is a convenience: if it fails, the screens ask the server, and the next visit tries again.
      running = running.then(() => syncUnlessFresh(account.id, patient.id, links)).catch(() => {});
    };
    sync();
    addEventListener("online", sync);
    return () => removeEventListener("online", sync);
  }, [account.id, patient.id, links]);
}

/** The entries on this device, named in the person's language. Undefined while they are read. */
export function usePart(catalog: Catalog): Entry[] | undefined {
  const accountId = useRecord().account.id;
  const locale = useLocale();
  useCatalogSync();
  return useLive(
    useCallback(async () => {
      const { entries = [] } = (await readPart(accountId, catalog)) ?? {};
      return entries.map((entry) => inLanguage(entry, locale));
    }, [accountId, catalog, locale]),
  );
}
