import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useEffect, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { ClinicFailure } from "@/components/clinic/failure";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { request } from "@/lib/accounts/client/request";
import type { Page } from "@/lib/platform/http/page";
import type { Delivery, Webhook } from "@/lib/webhooks/schema";
import { Deliveries } from "./deliveries";

const SHOWN = 10;
const REFRESH_MS = 3000;

interface WebhookRowProps {
  webhook: Webhook;
  onRemoved: () => void;
}

export function WebhookRow({ webhook: { id, url }, onRemoved }: WebhookRowProps): ReactNode {
  const t = useTranslations("integrations.webhooks");
  const path = `/api/v1/webhooks/${id}`;
  const remote = useRemote(
    useCallback(() => request<Page<Delivery>>("GET", `${path}/deliveries?limit=${SHOWN}`), [path]),
  );
  const { value, reload } = remote;
  const { busy, failure, run } = useTask();
  const [isRemoving, setRemoving] = useState(false);
  const ask = (what: string): Promise<void> =>
    run(() => request("POST", `${path}/${what}`).then(reload));

  const isWaiting = value?.items.some(({ state }) => state === "waiting");
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setInterval(() => document.hidden || reload(), REFRESH_MS);
    return () => clearInterval(timer);
  }, [isWaiting, reload]);

  return (
    <section aria-label={url} className="flex flex-col gap-2 border-t border-line pt-3">
      <h3 className="font-bold break-all">{url}</h3>
      <RemoteState remote={remote} />
      {value && <Deliveries deliveries={value.items} />}
      {!isRemoving && <ClinicFailure failure={failure} />}
      <div className="flex flex-wrap gap-2">
        <Button variant="soft" size="small" disabled={busy} onClick={() => ask("test")}>
          {t("test")}
        </Button>
        {value?.items.some(({ state, outcome }) => state !== "delivered" && outcome) && (
          <Button variant="soft" size="small" disabled={busy} onClick={() => ask("retry")}>
            {t("retry")}
          </Button>
        )}
        <Button variant="danger" size="small" onClick={() => setRemoving(true)}>
          {t("remove")}
        </Button>
      </div>
      {isRemoving && (
        <Sheet title={t("removeTitle")} onClose={() => setRemoving(false)}>
          <p>{t("removeText")}</p>
          <ClinicFailure failure={failure} />
          <Button
            variant="danger"
            onClick={() => run(() => request("DELETE", path).then(onRemoved))}
          >
            {t("remove")}
          </Button>
        </Sheet>
      )}
    </section>
  );
}
