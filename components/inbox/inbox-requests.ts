import { request } from "@/lib/accounts/client/request";
import type { InboxEntry } from "@/lib/notifications/schema";
import type { Page } from "@/lib/platform/http/page";

const PAGE_SIZE = 50;

export async function fetchPages(count: number): Promise<Page<InboxEntry>> {
  const all: Page<InboxEntry> = { items: [], next: "" };
  for (let fetched = 0; fetched < count && all.next !== null; fetched++) {
    const path = `/api/v1/inbox?limit=${PAGE_SIZE}&cursor=${all.next}`;
    const { items, next } = await request<Page<InboxEntry>>("GET", path);
    all.items.push(...items);
    all.next = next;
  }
  return all;
}

export async function markRead(ids: string[], { items, next }: Page<InboxEntry>): Promise<void> {
  const path = "/api/v1/inbox/read";
  if (ids.length > 0) await request("POST", path, { ids });
  // What lies beyond the pages shown would otherwise stay counted until someone scrolled to it.
  if (next) await request("POST", path, { upTo: items.at(-1)?.createdAt });
}
