import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import type { Management } from "@/lib/managed/schema";

export interface Standing {
  /** Null while the record is not managed, and undefined while that is being read. */
  management: Management | null | undefined;
  /** The primary carer of a managed record, on their own device or behind the PIN. */
  isManager: boolean;
  /** Cannot edit medicines, and sends requests in place of that. */
  asks: boolean;
  decides: boolean;
}

export function useManagement(): Standing {
  const { account, relation, can } = useRecord();
  const items = useItems("management");
  const management = items && (items[0] ?? null);
  const isManager = relation === "unlocked" || management?.manager.id === account.id;
  return {
    management,
    isManager,
    asks: can("requests:make") && !can("medications:edit"),
    decides: can("requests:decide") && (relation !== "doctor" || isManager),
  };
}
