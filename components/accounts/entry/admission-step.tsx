import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { goHome, signIn } from "@/lib/accounts/client/sign-in";
import type { Admission } from "@/lib/accounts/schema";
import { Form, type Values } from "../form/form";
import { RecoveryCodes } from "../recovery-codes";
import { Step } from "./step";
import { useHandOver } from "./use-hand-over";

interface AdmissionStepProps {
  title: string;
  text?: string;
  submitLabel: string;
  send: (values: Values) => Promise<Admission>;
  /** The fields, with `email` and `password` among them. */
  children: ReactNode;
  footer?: ReactNode;
}

/** A form that sets a password, signs in with it, and shows any recovery codes that came back. */
export function AdmissionStep(props: AdmissionStepProps): ReactNode {
  const { title, text, submitLabel, send, children, footer } = props;
  const t = useTranslations("auth.codes");
  const locale = useLocale();
  const { mayEnter, question } = useHandOver();
  const [admitted, setAdmitted] = useState<(Admission & { home: string }) | null>(null);

  async function submit(values: Values): Promise<void> {
    if (!(await mayEnter(values("email")))) return;
    const admission = await send(values);
    // The password is set by now. If signing in fails, the codes must still be seen.
    const proof = { email: admission.email, password: values("password") };
    const home = await signIn(proof, locale).catch(() => "/sign-in");
    if (admission.recoveryCodes.length === 0) await goHome(home);
    setAdmitted({ ...admission, home });
  }

  if (admitted) {
    const { email, recoveryCodes, home } = admitted;
    return (
      <Step follows title={t("title")}>
        <RecoveryCodes email={email} codes={recoveryCodes} onDone={() => goHome(home)} />
      </Step>
    );
  }
  return (
    <Step title={title} text={text}>
      <Form submitLabel={submitLabel} onSubmit={submit}>
        {children}
      </Form>
      {footer}
      {question}
    </Step>
  );
}
