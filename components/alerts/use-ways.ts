import { useCallback } from "react";
import { useRemote } from "@/components/accounts/use-remote";
import { useRecord } from "@/components/record/context";
import { request } from "@/lib/accounts/client/request";
import type { Ways } from "@/lib/escalation/schema";

/** How the open record's circle can be reached. Null until the server has said. */
export function useWays(): Ways | null {
  const path = `/api/v1/patients/${useRecord().patient.id}/alert-ways`;
  return useRemote(useCallback(() => request<Ways>("GET", path), [path])).value;
}
