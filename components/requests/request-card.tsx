import { Check, CloudUpload, Eye, Mail, Undo2, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useName } from "@/components/history/use-name";
import { useManagement } from "@/components/managed/use-management";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { CARD_CLASS } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { useToast } from "@/components/ui/toast";
import type { CareRequest } from "@/lib/requests/schema";
import { isOpen } from "@/lib/requests/vocabulary";
import { DecisionSheet } from "./decision-sheet";
import { useOutdated } from "./use-outdated";
import { useRequestActions } from "./use-request-actions";
import { useWishWords } from "./use-wish-words";

const BADGES = {
  new: { tone: "info", icon: Mail },
  inReview: { tone: "warn", icon: Eye },
  approved: { tone: "ok", icon: Check },
  rejected: { tone: "plain", icon: X },
  withdrawn: { tone: "plain", icon: Undo2 },
} as const;

function OpenActions({ request }: { request: CareRequest }): ReactNode {
  const t = useTranslations("requests");
  const toast = useToast();
  const { account } = useRecord();
  const { decides } = useManagement();
  const { make, withdraw, decide } = useRequestActions();
  const outdated = useOutdated(request);
  const [isDeciding, setDeciding] = useState(false);

  async function takeBack(): Promise<void> {
    await withdraw(request);
    toast({ text: t("done.withdrawn"), undo: () => make(request.wish, request.message) });
  }

  return (
    <>
      {outdated && (
        <Notice tone="warn" title={t("isOutdated")}>
          {t(`outdated.${outdated}`)}
        </Notice>
      )}
      <div className="flex flex-wrap gap-2 *:flex-auto empty:hidden">
        {decides && <Button onClick={() => setDeciding(true)}>{t("answer")}</Button>}
        {decides && request.state === "new" && !outdated && (
          <Button variant="secondary" onClick={() => decide(request, { state: "inReview" })}>
            {t("review")}
          </Button>
        )}
        {!decides && request.madeBy?.id === account.id && (
          <Button variant="secondary" size="small" onClick={takeBack}>
            {t("withdraw")}
          </Button>
        )}
      </div>
      {isDeciding && (
        <DecisionSheet request={request} outdated={outdated} onClose={() => setDeciding(false)} />
      )}
    </>
  );
}

export function RequestCard({ request }: { request: CareRequest }): ReactNode {
  const t = useTranslations("requests");
  const words = useWords();
  const nameOf = useName();
  const say = useWishWords();
  const { id, state, wish, message, reply, madeBy, madeAt, answeredBy, answeredAt } = request;
  const isUnsent = useRecord().outbox.some(
    ({ write, state }) => state === "waiting" && write.kind === "item" && write.itemId === id,
  );
  const stamp = (person: CareRequest["madeBy"], at: string): string =>
    `${nameOf(person)} · ${words.moment(Date.parse(at))}`;

  return (
    <li className={`${CARD_CLASS} flex flex-col gap-3 p-4`}>
      <div className="flex flex-wrap gap-2">
        <Badge {...BADGES[state]}>{t(`states.${state}`)}</Badge>
        {isUnsent && (
          <Badge tone="plain" icon={CloudUpload}>
            {t("unsent")}
          </Badge>
        )}
      </div>
      <div>
        <h3 className="leading-tight font-bold">{say(wish)}</h3>
        <p className="text-sm text-muted">{stamp(madeBy, madeAt)}</p>
        {message && <p className="mt-1 whitespace-pre-line">{message}</p>}
      </div>
      {answeredAt && state !== "withdrawn" && (
        <div className="border-l-4 border-brand pl-3">
          <p className="text-sm text-muted">{stamp(answeredBy, answeredAt)}</p>
          <p className="whitespace-pre-line">{reply ?? t("noReply", { state })}</p>
        </div>
      )}
      {isOpen(request) && <OpenActions request={request} />}
    </li>
  );
}
