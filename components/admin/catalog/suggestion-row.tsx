import { Check, Undo2, X } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { useMoment } from "@/components/accounts/use-moment";
import { Button } from "@/components/ui/button";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import type { Decision } from "@/lib/catalog/admin-schema";
import type { Suggestion } from "@/lib/catalog/schema";
import { ApprovalSheet } from "./approval-sheet";
import { API, EntryLink } from "./place";
import { Refusal } from "./refusal";

function Words({ suggestion }: { suggestion: Suggestion }): ReactNode {
  const t = useTranslations("catalogAdmin.suggestions");
  const moment = useMoment();
  const { name, entry, barcode, note, at } = suggestion;
  const kind = barcode ? t("barcode", { barcode }) : t(name ? "missing" : "correction");
  return (
    <div className="min-w-0 flex-[1_1_16rem]">
      {name && <p className="font-bold">{name}</p>}
      {entry && (
        <EntryLink entryId={entry.id} className="link inline-flex min-h-11 items-center">
          {entry.name}
        </EntryLink>
      )}
      {note && <p className="whitespace-pre-line">{note}</p>}
      <p className="text-sm text-muted">
        {kind} · {moment(at)}
      </p>
    </div>
  );
}

interface SuggestionRowProps {
  suggestion: Suggestion;
  onChanged: () => void;
}

export function SuggestionRow({ suggestion, onChanged }: SuggestionRowProps): ReactNode {
  const t = useTranslations("catalogAdmin.suggestions");
  const locale = useLocale();
  const toast = useToast();
  const { failure, run } = useTask();
  const [isApproving, setApproving] = useState(false);
  const { id, state, entry, barcode } = suggestion;

  function decide(decision: Omit<Decision, "locale">): Promise<void> {
    return run(async () => {
      await request("PATCH", `${API}/suggestions/${id}`, { ...decision, locale });
      const undo = decision.state === "rejected" ? () => decide({ state: "open" }) : undefined;
      toast({ text: t(`done.${decision.state}`), undo });
      setApproving(false);
      onChanged();
    });
  }

  return (
    <li className="flex flex-wrap items-center gap-2 px-4 py-3">
      <Words suggestion={suggestion} />
      {state === "open" && (
        <>
          <Button
            size="small"
            icon={Check}
            onClick={() => (entry ? decide({ state: "approved" }) : setApproving(true))}
          >
            {t(entry && !barcode ? "close" : "approve")}
          </Button>
          <Button
            variant="soft"
            size="small"
            icon={X}
            onClick={() => decide({ state: "rejected" })}
          >
            {t("reject")}
          </Button>
        </>
      )}
      {state === "rejected" && (
        <Button variant="soft" size="small" icon={Undo2} onClick={() => decide({ state: "open" })}>
          {t("reopen")}
        </Button>
      )}
      {failure && !isApproving && (
        <div className="basis-full">
          <Refusal failure={failure} />
        </div>
      )}
      {isApproving && (
        <ApprovalSheet
          {...{ suggestion, failure }}
          onApprove={(how) => decide({ state: "approved", ...how })}
          onClose={() => setApproving(false)}
        />
      )}
    </li>
  );
}
