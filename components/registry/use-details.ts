import { useCallback } from "react";
import { type Remote, useRemote } from "@/components/accounts/use-remote";
import { request } from "@/lib/accounts/client/request";
import type { DeskPatient, Details } from "@/lib/registry/schema";

const pathOf = (patientId: string): string => `/api/v1/patients/${patientId}/details`;

export function useDetails(patientId: string): Remote<DeskPatient> {
  return useRemote(useCallback(() => request<DeskPatient>("GET", pathOf(patientId)), [patientId]));
}

export function saveDetails(patientId: string, details: Details): Promise<DeskPatient> {
  return request("PUT", pathOf(patientId), details);
}
