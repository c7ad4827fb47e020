"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { request } from "@/lib/accounts/client/request";
import { KnownEmail } from "../form/fields";
import { PasswordField } from "../form/password-field";
import { AdmissionStep } from "./admission-step";
import { LinkGate } from "./link-gate";

export function SetPassword(): ReactNode {
  const t = useTranslations("auth");
  const title = t("setPassword.title");
  const whenGone = (
    <>
      <p>{t("setPassword.gone")}</p>
      <a href="/reset" className={buttonClass({})}>
        {t("reset.title")}
      </a>
    </>
  );
  return (
    <LinkGate<{ email: string }>
      title={title}
      checkPath="/api/v1/password-links/check"
      whenGone={whenGone}
    >
      {(token, { email }) => (
        <AdmissionStep
          title={title}
          text={t("setPassword.text", { email })}
          submitLabel={t("setPassword.submit")}
          footer={
            <Notice tone="info" title={t("notice.title")}>
              {t("notice.text")}
            </Notice>
          }
          send={(values) =>
            request("POST", "/api/v1/password-links/redeem", {
              token,
              password: values("password"),
            })
          }
        >
          <KnownEmail email={email} />
          <PasswordField isNew label={t("newPassword")} />
          <p className="text-sm text-muted">{t("setPassword.signsOut")}</p>
        </AdmissionStep>
      )}
    </LinkGate>
  );
}
