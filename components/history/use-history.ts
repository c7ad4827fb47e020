import { useCallback, useState } from "react";
import { type Remote, useRemote } from "@/components/accounts/use-remote";
import { useRecord, useSync } from "@/components/record/context";
import { request } from "@/lib/accounts/client/request";
import type { HistoryEntry } from "@/lib/history/schema";
import type { Page } from "@/lib/platform/http/page";

const PAGE_SIZE = 30;

interface History {
  entries: HistoryEntry[];
  remote: Remote<unknown>;
  isFetching: boolean;
  /** Null once the oldest entry is shown. */
  fetchOlder: (() => void) | null;
}

/** The open record's history, a page at a time. Remount it for another `filter`. */
export function useHistory(filter: string): History {
  const { patient } = useRecord();
  const { syncNow } = useSync();
  const [{ newer, cursor }, setPlace] = useState({ newer: [] as HistoryEntry[], cursor: "" });
  const remote = useRemote(
    useCallback(async () => {
      // What was changed a moment ago on this device belongs in the list too.
      if (!cursor) await syncNow();
      const query = `${filter}&limit=${PAGE_SIZE}&cursor=${cursor}`;
      const path = `/api/v1/patients/${patient.id}/history?${query}`;
      return { cursor, ...(await request<Page<HistoryEntry>>("GET", path)) };
    }, [patient.id, filter, cursor, syncNow]),
  );
  const page = remote.value?.cursor === cursor ? remote.value : null;
  const entries = [...newer, ...(page?.items ?? [])];
  const next = page ? page.next : cursor;
  return {
    entries,
    remote,
    isFetching: !page,
    fetchOlder: next ? () => setPlace({ newer: entries, cursor: next }) : null,
  };
}
