import { LoaderCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import { createContext, type ReactNode, useContext, useEffect, useRef } from "react";
import { Button } from "@/components/ui/button";
import { type Failure, RequestFailed } from "@/lib/accounts/client/request";
import { FailureNotice, fieldOf, useFailureText } from "./failure";
import { useTask } from "./use-task";

/** Reads a field by its name. A ticked box reads "on". */
export type Values = (name: string) => string;

const FormFailure = createContext<Failure | null>(null);

export function useFieldError(name: string): string | null {
  const failure = useContext(FormFailure);
  const describe = useFailureText();
  return failure && fieldOf(failure) === name ? describe(failure) : null;
}

interface FormProps {
  submitLabel: string;
  onSubmit: (values: Values) => Promise<unknown>;
  children: ReactNode;
}

/** The fields a form can show an error beside. Any other failure goes above the button. */
const OWN_FIELDS = ["name", "email", "password", "currentPassword", "code", "acceptsTerms"];

/**
 * Its inputs are uncontrolled, so that what was typed or filled in before hydration stays. Until
 * then it cannot be sent; and as a POST it could not put a password in the URL even so.
 */
export function Form({ submitLabel, onSubmit, children }: FormProps): ReactNode {
  const t = useTranslations("auth");
  const form = useRef<HTMLFormElement>(null);
  const { ready, busy, failure, run } = useTask();
  const field = OWN_FIELDS.find((name) => failure && fieldOf(failure) === name);

  useEffect(() => {
    form.current?.querySelector<HTMLElement>(`[name="${field}"]`)?.focus();
  }, [field, failure]);

  async function submit(element: HTMLFormElement): Promise<void> {
    // The browser's own bubbles would speak the browser's language, and vanish.
    const invalid = element.querySelector<HTMLInputElement>("input:invalid");
    if (invalid) throw new RequestFailed({ code: "invalid", field: invalid.name });
    const data = new FormData(element);
    await onSubmit((name) => String(data.get(name) ?? ""));
  }

  return (
    <form
      ref={form}
      method="post"
      noValidate
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        const element = event.currentTarget;
        void run(() => submit(element));
      }}
    >
      <FormFailure value={failure}>{children}</FormFailure>
      {!field && <FailureNotice failure={failure} />}
      <noscript>{t("needsScript")}</noscript>
      <Button type="submit" disabled={!ready} aria-busy={busy} className="mt-1">
        {busy && <LoaderCircle aria-hidden size="1.2em" className="animate-spin" />}
        {submitLabel}
      </Button>
    </form>
  );
}
