import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { Secret } from "@/components/accounts/copy-button";
import { useTask } from "@/components/accounts/form/use-task";
import { useClinicFailure } from "@/components/clinic/failure";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Sheet } from "@/components/ui/sheet";
import { request } from "@/lib/accounts/client/request";
import type { MadeWebhook } from "@/lib/webhooks/schema";
import { MAX_URL_LENGTH } from "@/lib/webhooks/vocabulary";

interface NewWebhookSheetProps {
  onMade: () => void;
  onClose: () => void;
}

export function NewWebhookSheet({ onMade, onClose }: NewWebhookSheetProps): ReactNode {
  const t = useTranslations("integrations.webhooks");
  const describe = useClinicFailure();
  const { busy, failure, run } = useTask();
  const [url, setUrl] = useState("");
  const [secret, setSecret] = useState<string | null>(null);
  const isRefused = failure?.code === "addressRefused" || failure?.field === "url";

  function submit(event: FormEvent): void {
    event.preventDefault();
    void run(async () => {
      setSecret((await request<MadeWebhook>("POST", "/api/v1/webhooks", { url })).secret);
      onMade();
    });
  }

  return (
    <Sheet title={t("add")} onClose={onClose}>
      {secret ? (
        <>
          <p role="status">{t("shownOnce")}</p>
          <Secret text={secret} />
          <Button onClick={onClose}>{t("done")}</Button>
        </>
      ) : (
        <form noValidate className="flex flex-col gap-3" onSubmit={submit}>
          <TextField
            type="url"
            label={t("url")}
            hint={t("urlHint")}
            error={isRefused ? t("refused") : failure ? describe(failure) : undefined}
            maxLength={MAX_URL_LENGTH}
            value={url}
            onChange={(event) => setUrl(event.target.value)}
          />
          <Button type="submit" disabled={busy}>
            {t("save")}
          </Button>
        </form>
      )}
    </Sheet>
  );
}
