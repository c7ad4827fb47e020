import { Hand, type LucideIcon, Smartphone, UserRoundCheck, UserRoundX, Users } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useWords } from "@/components/record/use-words";
import type { Alert } from "@/lib/escalation/schema";

interface FactProps {
  icon: LucideIcon;
  isStrong?: boolean;
  children: ReactNode;
}

function Fact({ icon: Icon, isStrong, children }: FactProps): ReactNode {
  return (
    <li className={`flex gap-2 ${isStrong ? "font-bold" : "text-muted"}`}>
      <Icon aria-hidden size="1.2em" className="mt-0.5" />
      <span className="min-w-0">{children}</span>
    </li>
  );
}

function WhoKnows({ alert }: { alert: Alert }): ReactNode {
  const t = useTranslations("alerts");
  const words = useWords();
  const list = new Intl.ListFormat(useLocale());
  const { account, outbox } = useRecord();
  const links = useItems("links") ?? [];
  const { claimedBy, toldIds, handOnAt } = alert;

  if (claimedBy) {
    const isUnsent = outbox.some(
      ({ state, write }) =>
        state === "waiting" && write.kind === "item" && write.itemId === alert.id,
    );
    const own = isUnsent ? t("onIt.unsent") : t("onIt.you");
    return (
      <Fact icon={Hand} isStrong>
        {claimedBy.id === account.id ? own : t("onIt.other", { name: claimedBy.name })}
      </Fact>
    );
  }
  const told = links.filter((link) => link.state === "active" && toldIds.includes(link.accountId));
  if (told.length === 0) return null;
  const names = list.format(
    told.map((link) => (link.accountId === account.id ? t("you") : link.name)),
  );
  return (
    <Fact icon={Users}>
      {t("told", { names })} {handOnAt && t("handOn", { time: words.time(Date.parse(handOnAt)) })}
    </Fact>
  );
}

/** Whether the reminder arrived, who has been told, and who is on it. */
export function AlertFacts({ alert }: { alert: Alert }): ReactNode {
  const t = useTranslations();
  const { reach, contactReach } = alert;
  const isReached = contactReach === "mailed" || contactReach === "pushed";
  return (
    <ul className="flex flex-col gap-1.5 text-sm">
      {reach && <Fact icon={Smartphone}>{t(`inbox.reach.${reach}`)}</Fact>}
      {contactReach && (
        <Fact icon={isReached ? UserRoundCheck : UserRoundX} isStrong={!isReached}>
          {t(`alerts.contactReach.${contactReach}`)}
        </Fact>
      )}
      <WhoKnows alert={alert} />
    </ul>
  );
}
