import { Lock, LockOpen } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useEffect, useEffectEvent } from "react";
import { useRecord } from "@/components/record/context";
import { useLive } from "@/components/record/use-live";
import { useNow } from "@/components/record/use-now";
import { Button } from "@/components/ui/button";
import { itemWrite } from "@/lib/offline/items";
import { heldUnlock, holdUnlock } from "@/lib/offline/unlock";
import { MINUTE } from "@/lib/platform/time/zone";
import { useManagement } from "./use-management";

/** Shown on every screen while the PIN holds. It locks when asked, and when the time is up. */
export default function UnlockedBanner(): ReactNode {
  const t = useTranslations("shell.unlocked");
  const { account, patient, save } = useRecord();
  const { management } = useManagement();
  const held = useLive(useCallback(() => heldUnlock(account.id), [account.id]));
  const now = Math.max(useNow(), Date.now());
  const isOver = Boolean(held && held.until <= now);

  async function lock(): Promise<void> {
    if (!held) return;
    // Through the outbox: it works with no network, and the carer's edits are sent before it.
    const request = { method: "DELETE", path: `/management/unlock?id=${held.id}` };
    const change = { patientId: patient.id, itemId: held.id, label: t("locked"), shows: null };
    await save(itemWrite("management", { ...change, request })).finally(() =>
      holdUnlock(account.id, null),
    );
  }

  const lockByItself = useEffectEvent(lock);
  useEffect(() => {
    if (isOver) void lockByItself();
  }, [isOver]);

  if (!held || !management) return null;
  const minutes = Math.max(1, Math.ceil((held.until - now) / MINUTE));
  return (
    <aside
      aria-label={t("label")}
      className="top-0 z-20 border-b-2 border-warn bg-warn-soft text-warn [@media(min-height:30em)]:sticky"
    >
      <div className="mx-auto flex max-w-2xl flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2">
        <LockOpen aria-hidden />
        <p className="min-w-0 flex-[1_1_9rem] text-sm leading-tight">
          <b className="block">{t("title", { carer: management.manager.name })}</b>
          {t("left", { minutes })}
        </p>
        <Button size="small" icon={Lock} onClick={lock}>
          {t("lock")}
        </Button>
      </div>
    </aside>
  );
}
