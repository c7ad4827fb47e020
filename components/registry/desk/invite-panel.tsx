import { Mail, QrCode as QrIcon, Smartphone } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Secret } from "@/components/accounts/copy-button";
import { useTask } from "@/components/accounts/form/use-task";
import { Panel, PANEL_ACTION } from "@/components/accounts/panels/panel";
import { useMoment } from "@/components/accounts/use-moment";
import { ClinicFailure } from "@/components/clinic/failure";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { QrCode } from "@/components/ui/qr-code";
import { Sheet } from "@/components/ui/sheet";
import { request } from "@/lib/accounts/client/request";
import type { Invitation, NewInvitation } from "@/lib/registry/schema";
import { INVITATION_DAYS } from "@/lib/registry/vocabulary";
import type { PatientProps } from "./details-panel";

type Issued = Invitation & { mailTo: string | null };

function Handout({ url, code, isMailed, mailTo }: Issued): ReactNode {
  const t = useTranslations("registry.invite");
  return (
    <>
      {mailTo && (
        <Notice tone={isMailed ? "ok" : "warn"} role="status">
          {isMailed ? t("mailed", { email: mailTo }) : t("notMailed")}
        </Notice>
      )}
      <p>{t("how", { days: INVITATION_DAYS })}</p>
      <div className="flex flex-col items-center gap-2">
        <QrCode text={url} label={t("qr")} />
        <p className="text-xl font-bold tracking-wider">{code}</p>
      </div>
      <Secret text={url} />
    </>
  );
}

/** For a record that nobody holds yet. */
export function InvitePanel({ patient, onChange }: PatientProps): ReactNode {
  const t = useTranslations("registry.invite");
  const locale = useLocale();
  const moment = useMoment();
  const { run, busy, failure } = useTask();
  const [issued, setIssued] = useState<Issued | null>(null);
  const { id, email, invitedUntil } = patient;
  const path = `/api/v1/register/${id}/invitation`;
  const action = { ...PANEL_ACTION, disabled: busy };

  async function invite(mailTo: string | null): Promise<void> {
    const wish: NewInvitation = mailTo ? { mailIn: locale } : {};
    setIssued({ ...(await request<Invitation>("PUT", path, wish)), mailTo });
    onChange();
  }

  const text = invitedUntil ? t("open", { until: moment(invitedUntil) }) : t("text");
  return (
    <Panel icon={Smartphone} title={t("title")} text={text}>
      <ClinicFailure failure={failure} />
      <div className="flex flex-wrap gap-2">
        <Button {...action} icon={QrIcon} onClick={() => run(() => invite(null))}>
          {t(invitedUntil ? "again" : "show")}
        </Button>
        {email && (
          <Button {...action} icon={Mail} onClick={() => run(() => invite(email))}>
            {t("mail")}
          </Button>
        )}
        {invitedUntil && (
          <Button
            {...action}
            variant="quiet"
            onClick={() => run(() => request("DELETE", path).then(onChange))}
          >
            {t("withdraw")}
          </Button>
        )}
      </div>
      {issued && (
        <Sheet title={t("for", { name: patient.name })} onClose={() => setIssued(null)}>
          <Handout {...issued} />
        </Sheet>
      )}
    </Panel>
  );
}
