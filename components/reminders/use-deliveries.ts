import { useCallback, useEffect, useState } from "react";
import { type Answer, callApi } from "@/lib/offline/api";
import type { Page } from "@/lib/platform/http/page";
import type { Delivery } from "@/lib/reminders/schema";

const SHOWN = 8;
const WATCH_EVERY_MS = 1000;

export type Deliveries = Answer<Page<Delivery>> | null;

/** The last deliveries, null until first read. While `isWatching` they are read again and again. */
export function useDeliveries(isWatching: boolean): [Deliveries, () => void] {
  const [deliveries, setDeliveries] = useState<Deliveries>(null);
  const [round, setRound] = useState(0);
  const reload = useCallback(() => setRound((last) => last + 1), []);

  useEffect(() => {
    let isCurrent = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    void callApi<Page<Delivery>>("GET", `/push-deliveries?limit=${SHOWN}`).then((answer) => {
      if (!isCurrent) return;
      setDeliveries(answer);
      if (isWatching) timer = setTimeout(reload, WATCH_EVERY_MS);
    });
    addEventListener("online", reload);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
      removeEventListener("online", reload);
    };
  }, [round, isWatching, reload]);

  return [deliveries, reload];
}
