import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { ClinicFailure } from "@/components/clinic/failure";
import { useDirectory } from "@/components/clinic/use-directory";
import { Button } from "@/components/ui/button";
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

/** A toast would lie behind the sheet. */
function LastOutcome({ text, undo }: Outcome): ReactNode {
  const t = useTranslations("common");
  const { failure, run } = useTask();
  const [isUndone, setIsUndone] = useState(false);
  if (isUndone) return null;
  return (
    <Notice tone="ok">
      {text}
      {undo && (
        <Button
          variant="secondary"
          size="small"
          onClick={() => run(() => undo().then(() => setIsUndone(true)))}
        >
          {t("undo")}
        </Button>
      )}
      <ClinicFailure failure={failure} />
    </Notice>
  );
}

interface HitSheetProps {
  hit: Hit;
  /** What became of the visit before. */
  last?: Outcome;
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
        {last && <LastOutcome key={hit.visit.id} {...last} />}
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
