import { lazy, type ReactNode, Suspense } from "react";
import { useItems } from "@/components/record/use-items";

const Watcher = lazy(() => import("./watcher"));

/** Keeps the stock rules out of Today's first load, and away from those who keep no stock. */
export function StockNotices(): ReactNode {
  const count = (useItems("stocks")?.length ?? 0) + (useItems("stockEntries")?.length ?? 0);
  return <Suspense>{count > 0 && <Watcher />}</Suspense>;
}
