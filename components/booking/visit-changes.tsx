import { CalendarSync, CalendarX } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { LinkButton } from "@/components/shell/navigation";
import { Button } from "@/components/ui/button";
import type { Appointment } from "@/lib/booking/schema";
import { AskReception } from "./ask-reception";
import CancelSheet from "./cancel-sheet";
import { useChangeRights } from "./use-change-rights";
import { useClockName } from "./use-clock-name";

/** Moving and cancelling, for a visit's page. Nothing, once the visit is no longer to come. */
export default function VisitChanges({ visit }: { visit: Appointment }): ReactNode {
  const t = useTranslations("booking.changes");
  const words = useZoneWords(visit.timeZone);
  const named = useClockName(visit.timeZone);
  const { deadline, isComing, canCancel, canMove } = useChangeRights(visit);
  const [isCancelling, setIsCancelling] = useState(false);
  const kind = visit.status === "requested" ? "request" : "visit";

  return (
    <>
      {canCancel && (
        <div className="flex flex-wrap gap-2 *:flex-auto">
          {canMove && (
            <LinkButton variant="secondary" href={`/visits/move?id=${visit.id}`}>
              <CalendarSync aria-hidden size="1.2em" />
              {t(`${kind}.move`)}
            </LinkButton>
          )}
          <Button variant="danger" icon={CalendarX} onClick={() => setIsCancelling(true)}>
            {t(`${kind}.cancel`)}
          </Button>
        </div>
      )}
      {canCancel && kind === "visit" && (
        <p className="text-sm text-muted">
          {t("until", { moment: named(words.moment(deadline), deadline) })}
        </p>
      )}
      {isComing && !canMove && <AskReception visit={visit} />}
      {isCancelling && <CancelSheet visit={visit} onClose={() => setIsCancelling(false)} />}
    </>
  );
}
