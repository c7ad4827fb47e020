import { type LucideIcon, Smartphone, UserRoundCheck, UserRoundX, Users } from "lucide-react";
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
    <p className={`flex gap-2 text-sm ${isStrong ? "font-bold" : "text-muted"}`}>
      <Icon aria-hidden size="1.2em" className="mt-0.5" />
      <span className="min-w-0">{children}</span>
    </p>
  );
}

export function WhoKnows({ alert }: { alert: Alert }): ReactNode {
  const t = useTranslations("alerts");
  const words = useWords();
  const list = new Intl.ListFormat(useLocale());
  const { account } = useRecord();
  const links = useItems("links") ?? [];
  const { toldIds, handOnAt } = alert;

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

/** Whether the reminder arrived, and whether the emergency contact was reached. */
export function AlertFacts({ alert }: { alert: Alert }): ReactNode {
  const t = useTranslations();
  const { reach, contactReach } = alert;
  const isReached = contactReach === "mailed" || contactReach === "pushed";
  return (
    <div className="flex flex-col gap-1.5 empty:hidden">
      {reach && <Fact icon={Smartphone}>{t(`inbox.reach.${reach}`)}</Fact>}
      {contactReach && (
        <Fact icon={isReached ? UserRoundCheck : UserRoundX} isStrong={!isReached}>
          {t(`alerts.contactReach.${contactReach}`)}
        </Fact>
      )}
    </div>
  );
}
