import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Form, type Values } from "../form/form";
import { Step } from "./step";

interface MailStepProps {
  title: string;
  text: string;
  /** What to say once the request is in, given the email. */
  sentText: (email: string) => string;
  send: (values: Values) => Promise<void>;
  children: ReactNode;
  footer: ReactNode;
}

/** A form whose answer comes by mail. */
export function MailStep({
  title,
  text,
  sentText,
  send,
  children,
  footer,
}: MailStepProps): ReactNode {
  const t = useTranslations("auth.mailed");
  const [sentTo, setSentTo] = useState<string | null>(null);

  async function submit(values: Values): Promise<void> {
    await send(values);
    setSentTo(values("email"));
  }

  if (sentTo) {
    return (
      <Step follows title={t("title")}>
        <p>{sentText(sentTo)}</p>
        <p className="text-muted">{t("hint")}</p>
        <Button variant="secondary" onClick={() => setSentTo(null)}>
          {t("again")}
        </Button>
        {footer}
      </Step>
    );
  }
  return (
    <Step title={title} text={text}>
      <Form submitLabel={t("send")} onSubmit={submit}>
        {children}
      </Form>
      {footer}
    </Step>
  );
}
