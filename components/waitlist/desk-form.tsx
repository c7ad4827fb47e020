import { useTranslations } from "next-intl";
import { type ReactNode, useCallback } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { useReport } from "@/components/diary/use-report";
import { Button } from "@/components/ui/button";
import { failureOf, request } from "@/lib/accounts/client/request";
import type { Entry } from "@/lib/booking/waitlist/schema";
import type { DeskVisit } from "@/lib/diary/schema";
import { TermsForm } from "./terms-form";

async function fetchEntry(path: string): Promise<{ entry: Entry | null }> {
  try {
    return { entry: await request<Entry>("GET", path) };
  } catch (error) {
    if (failureOf(error).code === "notFound") return { entry: null };
    throw error;
  }
}

interface WaitingFormProps {
  visit: DeskVisit;
  onBack(): void;
  onDone(): void;
}

/** Reception puts a visit on the list, changes what suits, or takes it off. */
export function WaitingForm({ visit, onBack, onDone }: WaitingFormProps): ReactNode {
  const t = useTranslations();
  const { done, failed } = useReport();
  const path = `/api/v1/appointments/${visit.id}/waiting`;
  const remote = useRemote(useCallback(() => fetchEntry(path), [path]));
  if (!remote.value) return <RemoteState remote={remote} />;
  const { entry } = remote.value;

  function finish(news: "joined" | "saved" | "left"): void {
    done(t(`waitlist.${news}`));
    onDone();
  }

  return (
    <>
      <TermsForm
        visitId={visit.id}
        practitioner={visit.practitioner}
        saved={entry}
        onSaved={() => finish(entry ? "saved" : "joined")}
      />
      <div className="flex gap-2 *:flex-auto">
        <Button variant="soft" size="small" onClick={onBack}>
          {t("common.back")}
        </Button>
        {entry && (
          <Button
            variant="danger"
            size="small"
            onClick={() => void request("DELETE", path).then(() => finish("left"), failed)}
          >
            {t("waitlist.desk.remove")}
          </Button>
        )}
      </div>
    </>
  );
}
