import { useCallback } from "react";
import { readItems } from "@/lib/offline/items";
import type { CollectionName, ItemOf } from "@/lib/sync/schema";
import { useRecord } from "./context";
import { useLive } from "./use-live";

/** One of the open record's lists, unsent writes included. Undefined while it is being read. */
export function useItems<Name extends CollectionName>(name: Name): ItemOf<Name>[] | undefined {
  const { account, patient } = useRecord();
  return useLive(
    useCallback(() => readItems(account.id, patient.id, name), [account.id, patient.id, name]),
  );
}
