"use client";

import { Webhook as WebhookIcon } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Panel, PANEL_ACTION } from "@/components/accounts/panels/panel";
import { TokensPanel } from "@/components/accounts/panels/tokens-panel";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { Button } from "@/components/ui/button";
import { request } from "@/lib/accounts/client/request";
import type { Token } from "@/lib/accounts/schema";
import type { Page } from "@/lib/platform/http/page";
import type { Webhook } from "@/lib/webhooks/schema";
import { NewWebhookSheet } from "./new-webhook-sheet";
import { WebhookRow } from "./webhook-row";

async function load(): Promise<{ tokens: Token[]; webhooks: Webhook[] }> {
  const [tokens, webhooks] = await Promise.all([
    request<Page<Token>>("GET", "/api/v1/tokens"),
    request<Page<Webhook>>("GET", "/api/v1/webhooks"),
  ]);
  const forBooking = tokens.items.filter(({ scope }) => scope === "booking");
  return { tokens: forBooking, webhooks: webhooks.items };
}

export function Integrations(): ReactNode {
  const t = useTranslations("integrations.webhooks");
  const remote = useRemote(load);
  const { value, reload } = remote;
  const [isAdding, setAdding] = useState(false);
  return (
    <div className="flex max-w-3xl flex-col gap-3">
      <RemoteState remote={remote} />
      {value && (
        <>
          <TokensPanel scope="booking" tokens={value.tokens} onChange={reload} />
          <Panel icon={WebhookIcon} title={t("title")} text={t("text")}>
            {value.webhooks.length === 0 && <p className="text-sm">{t("none")}</p>}
            {value.webhooks.map((webhook) => (
              <WebhookRow key={webhook.id} webhook={webhook} onRemoved={reload} />
            ))}
            <Button {...PANEL_ACTION} onClick={() => setAdding(true)}>
              {t("add")}
            </Button>
          </Panel>
        </>
      )}
      {isAdding && <NewWebhookSheet onMade={reload} onClose={() => setAdding(false)} />}
    </div>
  );
}
