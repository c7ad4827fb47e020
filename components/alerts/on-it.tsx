import { Hand } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import type { Alert } from "@/lib/escalation/schema";

/**
 * Says who has an alert. It takes the place of the button "I'm on it", or else a second tap on
 * that would land on "Record as taken".
 */
export function OnIt({ alert: { id, claimedBy } }: { alert: Alert }): ReactNode {
  const t = useTranslations("alerts.onIt");
  const { account, outbox } = useRecord();
  if (!claimedBy) return null;
  const isUnsent = outbox.some(
    ({ state, write }) => state === "waiting" && write.kind === "item" && write.itemId === id,
  );
  const own = isUnsent ? t("unsent") : t("you");
  return (
    <p
      role="status"
      className="flex min-h-13 items-center justify-center gap-2 px-4 text-sm font-bold"
    >
      <Hand aria-hidden size="1.2em" />
      <span className="min-w-0">
        {claimedBy.id === account.id ? own : t("other", { name: claimedBy.name })}
      </span>
    </p>
  );
}
