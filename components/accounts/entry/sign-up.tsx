"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { request } from "@/lib/accounts/client/request";
import { EmailField, NameField, TermsField } from "../form/fields";
import { PasswordField } from "../form/password-field";
import { AdmissionStep } from "./admission-step";
import { applicantOf } from "./applicant";
import { MailStep } from "./mail-step";
import { StepLink } from "./step";

export function SignUp({ byMail }: { byMail: boolean }): ReactNode {
  const t = useTranslations("auth");
  const locale = useLocale();
  const footer = <StepLink href="/sign-in">{t("signUp.haveAccount")}</StepLink>;

  if (byMail) {
    return (
      <MailStep
        title={t("signUp.title")}
        text={t("signUp.byMail")}
        sentText={(email) => t("signUp.sent", { email })}
        footer={footer}
        send={(values) => request("POST", "/api/v1/sign-up-links", applicantOf(values, locale))}
      >
        <NameField />
        <EmailField />
        <TermsField />
      </MailStep>
    );
  }
  return (
    <AdmissionStep
      title={t("signUp.title")}
      submitLabel={t("signUp.submit")}
      footer={footer}
      send={(values) =>
        request("POST", "/api/v1/accounts", {
          ...applicantOf(values, locale),
          password: values("password"),
        })
      }
    >
      <NameField />
      <EmailField />
      <PasswordField isNew label={t("password")} />
      <TermsField />
    </AdmissionStep>
  );
}
