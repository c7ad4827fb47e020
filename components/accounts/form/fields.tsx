import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { Choice } from "@/components/ui/choice";
import { FieldError, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useFieldError } from "./form";

type FormFieldProps = ComponentProps<typeof TextField> & { name: string };

export function FormField(props: FormFieldProps): ReactNode {
  return <TextField required error={useFieldError(props.name)} {...props} />;
}

export function EmailField(): ReactNode {
  const t = useTranslations("auth");
  return (
    <FormField
      name="email"
      type="email"
      label={t("email")}
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
      maxLength={254}
    />
  );
}

export function NameField(): ReactNode {
  const t = useTranslations("auth");
  return <FormField name="name" label={t("name")} autoComplete="name" maxLength={200} />;
}

/** Tells a password manager whose password a form without an email field is about. */
export function KnownEmail({ email }: { email: string }): ReactNode {
  return <input hidden readOnly name="email" autoComplete="username" value={email} />;
}

export function TermsField(): ReactNode {
  const t = useTranslations("auth");
  const error = useFieldError("acceptsTerms");
  return (
    <div className="flex flex-col gap-2">
      <Notice tone="info" title={t("notice.title")}>
        <p>{t("notice.text")}</p>
        <a href="/terms" target="_blank" className="link -my-2 flex min-h-11 items-center">
          {t("readTerms")}
        </a>
      </Notice>
      <Choice
        type="checkbox"
        name="acceptsTerms"
        required
        label={t("acceptTerms")}
        aria-invalid={error !== null}
      />
      {error && <FieldError>{error}</FieldError>}
    </div>
  );
}
