"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { request } from "@/lib/accounts/client/request";
import type { Admission } from "@/lib/accounts/schema";
import { EmailField, FormField } from "../form/fields";
import type { Values } from "../form/form";
import { PasswordField } from "../form/password-field";
import { AdmissionStep } from "./admission-step";
import { MailStep } from "./mail-step";
import { StepLink } from "./step";

export function ResetByMail(): ReactNode {
  const t = useTranslations("auth");
  const footer = (
    <>
      <StepLink href="/recover">{t("reset.useCode")}</StepLink>
      <StepLink href="/sign-in">{t("backToSignIn")}</StepLink>
    </>
  );
  return (
    <MailStep
      title={t("reset.title")}
      text={t("reset.byMail")}
      sentText={(email) => t("reset.sent", { email })}
      footer={footer}
      send={(values) => request("POST", "/api/v1/password-links", { email: values("email") })}
    >
      <EmailField />
    </MailStep>
  );
}

function redeem(values: Values): Promise<Admission> {
  const recovery = { email: values("email"), code: values("code"), password: values("password") };
  return request("POST", "/api/v1/recovery-codes/redeem", recovery);
}

export function ResetByCode(): ReactNode {
  const t = useTranslations("auth");
  const footer = (
    <>
      <Notice tone="info" title={t("reset.noCodeTitle")}>
        {t("reset.noCodeText")}
      </Notice>
      <StepLink href="/sign-in">{t("backToSignIn")}</StepLink>
    </>
  );
  return (
    <AdmissionStep
      title={t("reset.title")}
      text={t("reset.byCode")}
      submitLabel={t("setPassword.submit")}
      send={redeem}
      footer={footer}
    >
      <EmailField />
      <FormField
        name="code"
        label={t("reset.code")}
        hint={t("reset.codeHint")}
        autoComplete="one-time-code"
        autoCapitalize="characters"
        spellCheck={false}
        maxLength={100}
      />
      <PasswordField isNew label={t("newPassword")} />
      <p className="text-sm text-muted">{t("setPassword.signsOut")}</p>
    </AdmissionStep>
  );
}
