import { LifeBuoy } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { request } from "@/lib/accounts/client/request";
import type { RecoveryCodes as Made } from "@/lib/accounts/schema";
import { KnownEmail } from "../form/fields";
import { Form, type Values } from "../form/form";
import { PasswordField } from "../form/password-field";
import { RecoveryCodes } from "../recovery-codes";
import { Panel, PANEL_ACTION } from "./panel";

interface RecoveryPanelProps {
  email: string;
  left: number;
  onChange: () => void;
}

export function RecoveryPanel({ email, left, onChange }: RecoveryPanelProps): ReactNode {
  const t = useTranslations("account");
  const [sheet, setSheet] = useState<"asking" | Made | null>(null);
  const close = (): void => setSheet(null);

  async function make(values: Values): Promise<void> {
    const body = { currentPassword: values("currentPassword") };
    setSheet(await request<Made>("POST", "/api/v1/recovery-codes", body));
    onChange();
  }

  return (
    <Panel icon={LifeBuoy} title={t("recovery.title")} text={t("recovery.text", { left })}>
      <Button {...PANEL_ACTION} onClick={() => setSheet("asking")}>
        {t("recovery.make")}
      </Button>
      {sheet && (
        <Sheet title={t("recovery.sheetTitle")} onClose={close}>
          {sheet === "asking" ? (
            <Form submitLabel={t("recovery.submit")} onSubmit={make}>
              {left > 0 && <p>{t("recovery.replaces")}</p>}
              <KnownEmail email={email} />
              <PasswordField name="currentPassword" label={t("password.current")} />
            </Form>
          ) : (
            <RecoveryCodes email={email} codes={sheet.recoveryCodes} onDone={close} />
          )}
        </Sheet>
      )}
    </Panel>
  );
}
