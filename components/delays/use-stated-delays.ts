import { useLiveRemote } from "@/components/diary/live";
import { request } from "@/lib/accounts/client/request";
import type { StatedDelay } from "@/lib/delays/schema";
import type { Page } from "@/lib/platform/http/page";

const load = (): Promise<Page<StatedDelay>> => request("GET", "/api/v1/delays");

/** The minutes that reception has stated for a practitioner, as of `now`. */
export function useStatedDelays(now: number): (practitionerId: string) => number {
  const stated = useLiveRemote(load).value?.items ?? [];
  return (id) =>
    stated.find(({ practitionerId, until }) => practitionerId === id && Date.parse(until) > now)
      ?.minutes ?? 0;
}
