import { useEffect, useState } from "react";
import { useSync } from "@/components/record/context";

/** How long a ring waits to hear whether another device has made it needless. */
const CHECK_MS = 1500;

/** A ring, once a quick sync has had its chance to show that it is no longer due. */
export function useCheckedRing(ringAt: number | null): number | null {
  const { syncNow } = useSync();
  const [checked, setChecked] = useState(0);
  useEffect(() => {
    if (ringAt === null) return;
    const patience = new Promise((resolve) => setTimeout(resolve, CHECK_MS));
    void Promise.race([syncNow(), patience]).then(() =>
      setChecked((last) => Math.max(last, ringAt)),
    );
  }, [ringAt, syncNow]);
  return ringAt !== null && ringAt <= checked ? ringAt : null;
}
