"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { isLanguageChosen } from "@/lib/accounts/client/language";
import { goHome, signIn } from "@/lib/accounts/client/sign-in";
import { demoEmail, type DemoPerson } from "@/lib/accounts/vocabulary";
import { EmailField } from "../form/fields";
import { Form, type Values } from "../form/form";
import { PasswordField } from "../form/password-field";
import { DemoPeople } from "./demo-people";
import { Step, StepLink } from "./step";
import { useHandOver } from "./use-hand-over";

export function SignIn({ demoPeople }: { demoPeople: DemoPerson[] }): ReactNode {
  const t = useTranslations("auth");
  const locale = useLocale();
  const { mayEnter, question } = useHandOver();

  async function submit(values: Values): Promise<void> {
    const proof = { email: values("email"), password: values("password") };
    if (!(await mayEnter(proof.email))) return;
    const home = await signIn(proof, isLanguageChosen() ? locale : undefined);
    await goHome(home);
  }

  async function enterDemo(person: DemoPerson): Promise<void> {
    if (await mayEnter(demoEmail(person))) await goHome(await signIn({ person }, locale));
  }

  return (
    <Step title={t("signIn.title")} text={t("signIn.text")}>
      {demoPeople.length > 0 && <DemoPeople people={demoPeople} onEnter={enterDemo} />}
      <Form submitLabel={t("signIn.submit")} onSubmit={submit}>
        <EmailField />
        <PasswordField label={t("password")} />
      </Form>
      <StepLink href="/reset">{t("signIn.forgot")}</StepLink>
      <div className="flex flex-col gap-3 border-t border-line pt-5">
        <p className="text-center text-muted">{t("signIn.newHere")}</p>
        <a href="/sign-up" className={buttonClass({ variant: "secondary" })}>
          {t("signUp.title")}
        </a>
      </div>
      {question}
    </Step>
  );
}
