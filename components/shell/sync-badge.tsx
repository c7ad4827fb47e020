import { CloudAlert, CloudCheck, CloudOff, CloudUpload, type LucideIcon } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord, useSync } from "@/components/record/context";
import { isOnlyALook } from "@/lib/offline/writes";
import { Link } from "./navigation";

export type SyncStatus = "saved" | "sending" | "offline" | "failed" | "signedOut" | "refused";

export const SYNC_ICONS: Record<SyncStatus, LucideIcon> = {
  saved: CloudCheck,
  sending: CloudUpload,
  offline: CloudOff,
  failed: CloudOff,
  signedOut: CloudAlert,
  refused: CloudAlert,
};

export function useSyncStatus(): { status: SyncStatus; waiting: number } {
  const { outbox } = useRecord();
  const { outcome } = useSync();
  const waiting = outbox.filter(
    ({ state, write }) => state === "waiting" && !isOnlyALook(write),
  ).length;
  if (outcome === "signedOut") return { status: outcome, waiting };
  if (outbox.some(({ state }) => state === "refused")) return { status: "refused", waiting };
  if (outcome === "offline" || outcome === "failed") return { status: outcome, waiting };
  return { status: waiting > 0 || !outcome ? "sending" : "saved", waiting };
}

export function SyncBadge(): ReactNode {
  const t = useTranslations("shell.sync.badge");
  const { status, waiting } = useSyncStatus();
  const Icon = SYNC_ICONS[status];
  const isCalm = status === "saved" || status === "sending";
  const tone = isCalm ? "text-muted" : "font-bold text-warn";
  return (
    <Link
      href="/sync"
      className={`flex min-h-11 min-w-14 flex-col items-center justify-center rounded-xl px-1 text-row leading-none ${tone}`}
    >
      <Icon aria-hidden size={22} />
      {t(status, { waiting })}
    </Link>
  );
}
