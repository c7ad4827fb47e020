import { Check } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import type { Link } from "@/lib/circle/schema";
import { useLinkActions } from "./use-link-actions";

/** Someone has answered an invitation. This is where consent is asked for. */
export function PendingCard({ link }: { link: Link }): ReactNode {
  const t = useTranslations("circle");
  const words = useWords();
  const { accept, end, busy, notice } = useLinkActions(link);
  const { name, role, takesOver } = link;
  return (
    <div className="flex flex-col gap-3 rounded-2xl border-2 border-brand bg-surface p-4">
      <div>
        <h2 className="text-lg font-bold">{t("pending.title", { name })}</h2>
        <p className="break-all">{link.email}</p>
        <p className="text-sm text-muted">{words.moment(Date.parse(link.answeredAt))}</p>
      </div>
      <p>
        {takesOver
          ? t("pending.handOver")
          : t("pending.consent", { role: t(`roles.${role}`), rights: t(`rights.${role}`) })}
      </p>
      <p className="text-sm text-muted">{t("pending.check")}</p>
      {notice}
      <div className="flex flex-wrap gap-3 *:flex-auto">
        <Button
          icon={Check}
          disabled={busy}
          onClick={() => accept(t(takesOver ? "pending.handedOver" : "pending.accepted", { name }))}
        >
          {t(takesOver ? "pending.acceptHandOver" : "pending.accept")}
        </Button>
        <Button
          variant="secondary"
          disabled={busy}
          onClick={() => end(t("pending.declined", { name }))}
        >
          {t("pending.decline")}
        </Button>
      </div>
    </div>
  );
}
