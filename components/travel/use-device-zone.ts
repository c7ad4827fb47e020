import { useTranslations } from "next-intl";
import { useSyncExternalStore } from "react";
import { useRecord } from "@/components/record/context";
import { zoneAt } from "@/lib/dosing/zones";
import { instantToWall, offsetAt } from "@/lib/platform/time/zone";

const listeners = new Set<() => void>();
let known: string | undefined;
let timer: ReturnType<typeof setInterval> | undefined;

function readZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC";
}

function check(): void {
  known = readZone();
  for (const listener of listeners) listener();
}

/** No event tells of a new zone, so it is looked up now and then. */
function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  timer ??= setInterval(check, 30_000);
  document.addEventListener("visibilitychange", check);
  return () => listeners.delete(listener);
}

export function useDeviceZone(): string {
  return useSyncExternalStore(subscribe, () => (known ??= readZone()));
}

/** As "Sao Paulo". */
export function placeOf(zone: string): string {
  return zone.slice(zone.lastIndexOf("/") + 1).replaceAll("_", " ");
}

/** Says what this device's clock shows at a moment, where that is not the record's time. */
export function useLocalTime(): (instant: number) => string | null {
  const t = useTranslations("travel");
  const { zones } = useRecord().patient;
  const here = useDeviceZone();
  return (instant) => {
    if (offsetAt(instant, here) === offsetAt(instant, zoneAt(zones, instant))) return null;
    return t("timeIn", { time: instantToWall(instant, here).time, place: placeOf(here) });
  };
}
