import { useCallback, useEffect, useState } from "react";
import { type Remote, useRemote } from "@/components/accounts/use-remote";
import { useRecord, useSync } from "@/components/record/context";
import { useDraft } from "@/components/record/use-draft";
import { useLive } from "@/components/record/use-live";
import type { InboxEntry } from "@/lib/notifications/schema";
import { readInbox, storeInbox } from "@/lib/offline/inbox";
import { UNREAD } from "@/lib/offline/unread";
import type { Page } from "@/lib/platform/http/page";
import { fetchPages, markRead } from "./inbox-requests";

export interface Inbox {
  /** The device's copy. Undefined while it is being read. */
  entries: InboxEntry[] | undefined;
  /** Those that were unread when this visit first saw them. */
  newIds: ReadonlySet<string>;
  remote: Remote<Page<InboxEntry>>;
  showOlder(): void;
}

/** Fetches the inbox, keeps a copy, and marks it as read. */
export function useInbox(): Inbox {
  const accountId = useRecord().account.id;
  const { syncNow } = useSync();
  const [pages, setPages] = useState(1);
  const [newIds, setNewIds] = useState<ReadonlySet<string>>(new Set());

  const remote = useRemote(
    useCallback(async () => {
      const page = await fetchPages(pages);
      const unread = page.items.filter(({ isRead }) => !isRead).map(({ id }) => id);
      setNewIds((known) => new Set([...known, ...unread]));
      // A notice is kept only once the device holds the record that it is about.
      if (unread.length > 0) await syncNow();
      await storeInbox(accountId, page.items);
      if (document.hidden) return page;
      await markRead(unread, page);
      void syncNow();
      return page;
    }, [accountId, pages, syncNow]),
  );

  const { reload } = remote;
  const unread = useDraft<number>(UNREAD).stored;
  useEffect(() => {
    if (unread) reload();
    document.addEventListener("visibilitychange", reload);
    return () => document.removeEventListener("visibilitychange", reload);
  }, [unread, reload]);

  const entries = useLive(useCallback(() => readInbox(accountId), [accountId]));
  return { entries, newIds, remote, showOlder: () => setPages(pages + 1) };
}
