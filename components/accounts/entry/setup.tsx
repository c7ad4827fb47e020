"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Choice } from "@/components/ui/choice";
import { request } from "@/lib/accounts/client/request";
import type { Admission } from "@/lib/accounts/schema";
import { EmailField, NameField, TermsField } from "../form/fields";
import type { Values } from "../form/form";
import { PasswordField } from "../form/password-field";
import { AdmissionStep } from "./admission-step";
import { applicantOf } from "./applicant";
import { LinkGate } from "./link-gate";

export function Setup(): ReactNode {
  const t = useTranslations("auth");
  const locale = useLocale();
  const title = t("setup.title");

  function send(token: string, values: Values): Promise<Admission> {
    const own = { token, password: values("password"), withRecord: values("withRecord") === "on" };
    return request("POST", "/api/v1/setup", { ...applicantOf(values, locale), ...own });
  }

  return (
    <LinkGate title={title} checkPath="/api/v1/setup/check" whenGone={<p>{t("setup.gone")}</p>}>
      {(token) => (
        <AdmissionStep
          title={title}
          text={t("setup.text")}
          submitLabel={t("setup.submit")}
          send={(values) => send(token, values)}
        >
          <NameField />
          <EmailField />
          <PasswordField isNew label={t("password")} />
          <Choice type="checkbox" name="withRecord" defaultChecked label={t("setup.withRecord")} />
          <TermsField />
        </AdmissionStep>
      )}
    </LinkGate>
  );
}
