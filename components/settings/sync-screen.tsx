import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord, useSync } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Screen } from "@/components/shell/screen";
import { SYNC_ICONS, useSyncStatus } from "@/components/shell/sync-badge";
import { Button, buttonClass } from "@/components/ui/button";
import { RowList, Section } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { OutboxRow } from "./outbox-row";

export default function SyncScreen(): ReactNode {
  const t = useTranslations("shell.sync");
  const words = useWords();
  const { outbox } = useRecord();
  const { syncedAt, syncNow } = useSync();
  const { status } = useSyncStatus();
  const [isBusy, setBusy] = useState(false);
  const isCalm = status === "saved" || status === "sending";

  function sendNow(): void {
    setBusy(true);
    void syncNow().finally(() => setBusy(false));
  }

  return (
    <Screen title={t("screen")} back="/today">
      <Notice
        role="status"
        tone={isCalm ? "ok" : "warn"}
        icon={SYNC_ICONS[status]}
        title={t(`title.${status}`)}
      >
        <p>{t(`text.${status}`)}</p>
        {syncedAt && <p>{t("last", { moment: words.moment(syncedAt) })}</p>}
      </Notice>
      {status === "signedOut" ? (
        <a href="/sign-in" className={buttonClass({})}>
          {t("signIn")}
        </a>
      ) : (
        <Button variant="secondary" disabled={isBusy} onClick={sendNow}>
          {t(isBusy ? "checking" : "check")}
        </Button>
      )}
      {(["refused", "waiting"] as const).map((state) => {
        const entries = outbox.filter((entry) => entry.state === state);
        return (
          entries.length > 0 && (
            <Section key={state} title={t(`list.${state}`)}>
              <RowList>
                {entries.map((entry) => (
                  <OutboxRow key={entry.position} entry={entry} />
                ))}
              </RowList>
            </Section>
          )
        );
      })}
    </Screen>
  );
}
