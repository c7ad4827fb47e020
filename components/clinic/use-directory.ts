import { type Remote, useRemote } from "@/components/accounts/use-remote";
import { request } from "@/lib/accounts/client/request";
import type { Directory } from "@/lib/clinic/schema";

const load = (): Promise<Directory> => request("GET", "/api/v1/clinic");

/** The clinic's rules, sites, rooms, specialties, services and practitioners, from the server. */
export function useDirectory(): Remote<Directory> {
  return useRemote(load);
}
