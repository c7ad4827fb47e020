import { Check, Hourglass, type LucideIcon, Tablet, TimerOff, Tv } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { useMoment } from "@/components/accounts/use-moment";
import { ClinicFailure } from "@/components/clinic/failure";
import { useNow } from "@/components/record/use-now";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import type { Device, Pairing } from "@/lib/devices/schema";
import type { DeviceKind } from "@/lib/platform/access/policy";
import { MINUTE } from "@/lib/platform/time/zone";

const ICONS: Record<DeviceKind, LucideIcon> = { kiosk: Tablet, board: Tv };

const STATES = {
  paired: { tone: "ok", icon: Check },
  waiting: { tone: "warn", icon: Hourglass },
  expired: { tone: "plain", icon: TimerOff },
} as const;

function stateOf({ codeExpiresAt }: Device, now: number): keyof typeof STATES {
  if (!codeExpiresAt) return "paired";
  return Date.parse(codeExpiresAt) > now ? "waiting" : "expired";
}

interface DeviceRowProps {
  device: Device;
  site: string | undefined;
  onRenewed: (pairing: Pairing) => void;
  onRevoked: () => void;
}

export function DeviceRow({ device, site, onRenewed, onRevoked }: DeviceRowProps): ReactNode {
  const t = useTranslations("kiosk.devices");
  const moment = useMoment();
  const toast = useToast();
  const { run, busy, failure } = useTask();
  const [isAsking, setAsking] = useState(false);
  const { id, name, kind, lastSeenAt } = device;
  const path = `/api/v1/devices/${id}`;
  const state = stateOf(device, useNow(MINUTE));
  const Icon = ICONS[kind];
  const facts = [t(`kind.${kind}`), site, lastSeenAt && t("seen", { when: moment(lastSeenAt) })];
  const renew = (): Promise<void> => request<Pairing>("POST", `${path}/code`).then(onRenewed);

  async function revoke(): Promise<void> {
    await request("DELETE", path);
    toast({ text: t("revoked", { name }) });
    onRevoked();
  }

  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 px-4 py-3">
      <Icon aria-hidden className="text-brand" />
      <div className="min-w-52 flex-1">
        <p className="font-bold">{name}</p>
        <p className="text-sm text-muted">{facts.filter(Boolean).join(" · ")}</p>
        {!isAsking && <ClinicFailure failure={failure} />}
      </div>
      <Badge {...STATES[state]}>{t(`state.${state}`)}</Badge>
      {state !== "paired" && (
        <Button variant="secondary" size="small" disabled={busy} onClick={() => run(renew)}>
          {t("renew")}
        </Button>
      )}
      <Button
        variant="danger"
        size="small"
        aria-label={t("revokeNamed", { name })}
        onClick={() => setAsking(true)}
      >
        {t("revoke")}
      </Button>
      {isAsking && (
        <Sheet title={t("revokeNamed", { name })} onClose={() => setAsking(false)}>
          <p>{t("revokeText")}</p>
          <ClinicFailure failure={failure} />
          <Button variant="danger" disabled={busy} onClick={() => run(revoke)}>
            {t("revoke")}
          </Button>
        </Sheet>
      )}
    </li>
  );
}
