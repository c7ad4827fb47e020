import { useLocale } from "next-intl";
import { useCallback, useEffect, useMemo, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useLive } from "@/components/record/use-live";
import { detailIn } from "@/lib/catalog/client/search";
import { inLanguage, readPages } from "@/lib/catalog/client/store";
import type { EntryDetail } from "@/lib/catalog/schema";
import { type Answer, callApi } from "@/lib/offline/api";
import { usePart } from "./use-part";

export interface EntryState {
  entry: EntryDetail | null;
  /** Its photo, where that is on the device. */
  photo: Blob | null;
  /** What the server said. Unless "current", an entry is the device's copy. */
  state: "loading" | "current" | "unknown" | "unreachable";
  /** Its equivalents are known, as they are not for a copy out of the device's part. */
  isWhole: boolean;
  retry(): void;
}

function stateOf(answer: Answer<EntryDetail> | undefined): EntryState["state"] {
  if (!answer) return "loading";
  if (answer.outcome === "ok") return "current";
  return answer.outcome === "refused" ? "unknown" : "unreachable";
}

/** A catalogue entry: the device's copy at once, and then the server's. */
export function useEntryState(id: string | null | undefined): EntryState {
  const { account, patient } = useRecord();
  const locale = useLocale();
  const [medicines, conditions] = [usePart("medicines"), usePart("conditions")];
  const pages = useLive(
    useCallback(() => readPages(account.id, patient.id), [account.id, patient.id]),
  );
  const [asked, setAsked] = useState<{ id: string; answer: Answer<EntryDetail> }>();
  const [tries, setTries] = useState(0);

  useEffect(() => {
    if (!id) return;
    let isCurrent = true;
    void callApi<EntryDetail>("POST", "/catalog/lookup", { id, locale }).then(
      (answer) => isCurrent && setAsked({ id, answer }),
    );
    return () => {
      isCurrent = false;
    };
  }, [id, locale, tries]);

  const answer = asked?.id === id ? asked?.answer : undefined;
  const fresh = answer?.outcome === "ok" ? answer.value : null;
  const kept = pages?.find(({ detail }) => detail.id === id);
  const entry = useMemo(() => {
    if (fresh || !id) return fresh;
    if (kept) return inLanguage(kept.detail, locale);
    return detailIn(medicines ?? [], id) ?? detailIn(conditions ?? [], id);
  }, [fresh, kept, medicines, conditions, id, locale]);
  const isRead = fresh ?? (pages && medicines && conditions);
  const isSamePhoto = kept?.detail.page?.photoFileId === entry?.page?.photoFileId;
  return {
    entry,
    photo: (isSamePhoto && kept?.photo) || null,
    state: id ? stateOf(isRead ? answer : undefined) : "unknown",
    isWhole: Boolean(fresh ?? kept),
    retry() {
      setAsked(undefined);
      setTries(tries + 1);
    },
  };
}

/** Null while it loads, and where it cannot be had. A record's own medicines read offline. */
export function useEntry(id: string | null | undefined): EntryDetail | null {
  return useEntryState(id).entry;
}
