import { LockKeyhole } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import { KnownEmail } from "../form/fields";
import { Form, type Values } from "../form/form";
import { PasswordField } from "../form/password-field";
import { Panel, PANEL_ACTION } from "./panel";

interface PasswordPanelProps {
  email: string;
  hasPassword: boolean;
  onChange: () => void;
}

export function PasswordPanel({ email, hasPassword, onChange }: PasswordPanelProps): ReactNode {
  const t = useTranslations("account.password");
  const toast = useToast();
  const [open, setOpen] = useState(false);

  async function change(values: Values): Promise<void> {
    const body = { currentPassword: values("currentPassword"), password: values("password") };
    await request("PUT", "/api/v1/me/password", body);
    setOpen(false);
    toast({ text: t("changed") });
    onChange();
  }

  return (
    <Panel icon={LockKeyhole} title={t("title")} text={t(hasPassword ? "text" : "none", { email })}>
      {hasPassword && (
        <Button {...PANEL_ACTION} onClick={() => setOpen(true)}>
          {t("change")}
        </Button>
      )}
      {open && (
        <Sheet title={t("change")} onClose={() => setOpen(false)}>
          <Form submitLabel={t("submit")} onSubmit={change}>
            <KnownEmail email={email} />
            <PasswordField name="currentPassword" label={t("current")} />
            <PasswordField isNew label={t("new")} />
            <p className="text-sm text-muted">{t("signsOut")}</p>
          </Form>
        </Sheet>
      )}
    </Panel>
  );
}
