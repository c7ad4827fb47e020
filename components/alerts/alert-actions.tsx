import { Check, Hand, Phone } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useNow } from "@/components/record/use-now";
import { LinkButton } from "@/components/shell/navigation";
import { useAnswer } from "@/components/today/use-answer";
import { Button, buttonClass } from "@/components/ui/button";
import { type AlertAnswer, alertWrite } from "@/lib/offline/alert-writes";
import { closeAlertNotification } from "@/lib/offline/notifications";
import { HOUR, MINUTE } from "@/lib/platform/time/zone";
import { OnIt } from "./on-it";
import type { OpenAlert } from "./use-alerts";

/** Later than this past its window, "taken now" is unlikely, and the dose's sheet asks when. */
const ONE_TAP_FOR = 2 * HOUR;

function CallContact(): ReactNode {
  const t = useTranslations("alerts.contact");
  const { patient, can } = useRecord();
  const contacts = useItems("emergencyContacts");
  const contact = contacts?.[0];
  if (contact) {
    return (
      <a href={`tel:${contact.phone}`} className={buttonClass({ variant: "danger" })}>
        <Phone aria-hidden size="1.2em" />
        <span className="min-w-0">
          {t("call", { name: contact.name })}
          <span className="block text-sm font-normal">{contact.phoneText}</span>
        </span>
      </a>
    );
  }
  if (!contacts || !can("alerts:configure")) return null;
  return (
    <LinkButton variant="soft" href={`/alerts/settings?for=${patient.id}`}>
      {t("add")}
    </LinkButton>
  );
}

export function AlertActions({ alert }: { alert: OpenAlert }): ReactNode {
  const t = useTranslations("alerts.actions");
  const { account, patient, can, save } = useRecord();
  const answer = useAnswer();
  const now = useNow(MINUTE);
  const open = alert.doses.filter((dose) => !dose.answer);
  const isRecent = open.length > 0 && open.every((dose) => now < dose.closesAt + ONE_TAP_FOR);
  const isOurs = alert.claimedBy?.id === account.id;
  const answers = can("alerts:answer");

  async function say(what: AlertAnswer): Promise<void> {
    const about = { account, patientId: patient.id, alertId: alert.id, label: t(what) };
    await save(alertWrite(what, about));
    await closeAlertNotification(alert.id);
  }

  return (
    <div className="flex flex-wrap gap-2 *:flex-[1_1_13rem] empty:hidden">
      {alert.kind === "misses" && <CallContact />}
      {answers && !alert.claimedBy && (
        <Button icon={Hand} onClick={() => say("claim")}>
          {t("claim")}
        </Button>
      )}
      <OnIt alert={alert} />
      {alert.dueAt && isRecent && can("doses:record") && (
        <Button
          icon={Check}
          variant={isOurs || !answers ? "primary" : "secondary"}
          onClick={() => answer(open, { action: "taken" })}
        >
          {t("taken", { count: open.length })}
        </Button>
      )}
      {answers && isOurs && (
        <div className="flex min-w-full flex-wrap gap-2 *:flex-auto">
          <Button size="small" variant="soft" onClick={() => say("close")}>
            {t("close")}
          </Button>
          <Button size="small" variant="quiet" onClick={() => say("release")}>
            {t("release")}
          </Button>
        </div>
      )}
    </div>
  );
}
