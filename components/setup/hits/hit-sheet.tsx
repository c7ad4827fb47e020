import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { useDirectory } from "@/components/clinic/use-directory";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import { request } from "@/lib/accounts/client/request";
import type { Alternatives, Hit } from "@/lib/booking/hits/schema";
import { HitSummary } from "./hit-summary";
import { type Outcome, RemedyForm, type RemedyFormProps } from "./remedy-form";

function Remedies(props: Omit<RemedyFormProps, "alternatives" | "onRefused">): ReactNode {
  const path = `/api/v1/appointments/${props.hit.visit.id}/alternatives`;
  const remote = useRemote(useCallback(() => request<Alternatives>("GET", path), [path]));
  if (!remote.value) return <RemoteState remote={remote} />;
  return <RemedyForm {...props} alternatives={remote.value} onRefused={remote.reload} />;
}

interface HitSheetProps {
  hit: Hit;
  /** What became of the visit before. */
  last?: string;
  onDone: (outcome: Outcome) => void;
  onClose: () => void;
}

export function HitSheet({ hit, last, onDone, onClose }: HitSheetProps): ReactNode {
  const t = useTranslations("setup.hits");
  const remote = useDirectory();
  // It stays from one visit to the next, which mostly have the same one.
  const [reason, onReason] = useState("");
  const directory = remote.value;
  return (
    <Sheet title={t("sheet")} onClose={onClose}>
      <div role="status" className="empty:hidden">
        {last && <Notice tone="ok">{last}</Notice>}
      </div>
      <Card className="flex">
        <HitSummary hit={hit} />
      </Card>
      {directory ? (
        <Remedies key={hit.visit.id} {...{ hit, directory, reason, onReason, onDone }} />
      ) : (
        <RemoteState remote={remote} />
      )}
    </Sheet>
  );
}
