import { useCallback, useEffect, useState } from "react";
import { type Remote, useRemote } from "@/components/accounts/use-remote";
import { request } from "@/lib/accounts/client/request";
import type { Found } from "@/lib/registry/schema";

const TYPING_PAUSE_MS = 180;

/** An answer, with the text that it answers. */
export type Answer = Found & { text: string };

interface Wish {
  offset?: number;
  limit?: number;
  /** Whether an empty box lists everyone. */
  listsAll?: boolean;
}

/** Searches as one types. The text goes in a body, so that no URL, history or log holds it. */
export function usePatientSearch(text: string, { offset, limit, listsAll }: Wish): Remote<Answer> {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const pause = setTimeout(() => setSettled(text), TYPING_PAUSE_MS);
    return () => clearTimeout(pause);
  }, [text]);

  return useRemote(
    useCallback(async () => {
      if (!settled.trim() && !listsAll) return { text: settled, items: [], more: false };
      const search = { text: settled, offset, limit };
      return {
        text: settled,
        ...(await request<Found>("POST", "/api/v1/register/search", search)),
      };
    }, [settled, offset, limit, listsAll]),
  );
}
