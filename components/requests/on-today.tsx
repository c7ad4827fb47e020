import { MessageSquare } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useManagement } from "@/components/managed/use-management";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useNow } from "@/components/record/use-now";
import { LinkRow } from "@/components/shell/link-row";
import { RowList } from "@/components/ui/card";
import { DAY, MINUTE } from "@/lib/platform/time/zone";
import { isOpen } from "@/lib/requests/vocabulary";

/** Requests that wait or were answered in the last day. */
export default function RequestsOnToday(): ReactNode {
  const t = useTranslations("requests");
  const { account, patient } = useRecord();
  const { decides } = useManagement();
  const now = useNow(MINUTE);
  const requests = (useItems("requests") ?? []).filter(
    ({ madeBy }) => decides || madeBy?.id === account.id,
  );
  const count = requests.filter(isOpen).length;
  const answered = requests.findLast(({ state, answeredAt }) => {
    const isDecided = state === "approved" || state === "rejected";
    return !decides && isDecided && Date.parse(answeredAt ?? "") > now - DAY;
  });
  const hint = answered
    ? t("hasAnswer", { carer: answered.answeredBy?.name ?? "" })
    : t("open", { count });
  if (count === 0 && !answered) return null;
  return (
    <RowList>
      <LinkRow
        href={`/requests?for=${patient.id}`}
        icon={MessageSquare}
        title={t("title")}
        hint={hint}
      />
    </RowList>
  );
}
