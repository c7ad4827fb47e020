import { BellOff, Mail, MailX } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { LinkButton } from "@/components/shell/navigation";
import { Notice } from "@/components/ui/notice";
import type { Ways } from "@/lib/escalation/schema";

/** Says what becomes of an alert that cannot be pushed, and which carers that goes for now. */
export function CarersWays({ ways }: { ways: Ways }): ReactNode {
  const t = useTranslations("alerts.ways");
  const list = new Intl.ListFormat(useLocale());
  const carers = useItems("links")?.filter(({ state }) => state === "active") ?? [];
  if (carers.length === 0) return null;
  const names = carers
    .filter((link) => !ways.pushIds.includes(link.accountId))
    .map(({ name }) => name);
  const title = names.length > 0 ? t("off", { names: list.format(names) }) : undefined;
  return (
    <Notice tone={title ? "warn" : "info"} icon={ways.canMail ? Mail : MailX} title={title}>
      {t(ways.canMail ? "mail" : "noMail")}
    </Notice>
  );
}

/** For a reader whom no push reaches. */
export function OwnWay({ ways }: { ways: Ways }): ReactNode {
  const t = useTranslations("inbox.way");
  const { account } = useRecord();
  if (ways.pushIds.includes(account.id)) return null;
  return (
    <Notice tone="warn" icon={BellOff}>
      {t(ways.canMail ? "mail" : "noMail")}
      <LinkButton size="small" href="/settings/reminders">
        {t("turnOn")}
      </LinkButton>
    </Notice>
  );
}
