import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Values } from "@/components/accounts/form/form";
import { useTask } from "@/components/accounts/form/use-task";
import { ClinicFailure } from "@/components/clinic/failure";
import { Button } from "@/components/ui/button";
import { RequestFailed } from "@/lib/accounts/client/request";

export interface SetupFormProps {
  submitLabel?: string;
  onSubmit: (values: Values) => Promise<unknown>;
  /** A second action, such as archiving. Its failure shows where the form's own would. */
  other?: { label: string; run: () => Promise<unknown> };
  children: ReactNode;
}

/** Stops a form, with words that are already in the reader's language. */
export function refuse(detail: string): never {
  throw new RequestFailed({ code: "invalid", facts: { detail } });
}

export function numberOrNull(text: string): number | null {
  return text === "" ? null : Number(text);
}

export function SetupForm({ submitLabel, onSubmit, other, children }: SetupFormProps): ReactNode {
  const t = useTranslations();
  const { ready, busy, failure, run } = useTask();

  function complain(input: HTMLInputElement): never {
    input.closest("details")?.setAttribute("open", "");
    input.focus();
    const { min, max, type, validity } = input;
    const field = input.labels?.[0]?.textContent ?? "";
    if (validity.valueMissing) refuse(t("setup.form.missing", { field }));
    refuse(t(type === "number" ? "setup.form.range" : "setup.form.unfit", { field, min, max }));
  }

  async function submit(form: HTMLFormElement): Promise<void> {
    // The browser's own bubbles would speak the browser's language, and vanish.
    const invalid = form.querySelector<HTMLInputElement>("input:invalid, textarea:invalid");
    if (invalid) complain(invalid);
    const data = new FormData(form);
    await onSubmit((name) => data.getAll(name).join(",").trim());
  }

  return (
    <form
      noValidate
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        void run(() => submit(form));
      }}
    >
      {children}
      <ClinicFailure failure={failure} />
      <div className="flex flex-wrap justify-between gap-2">
        <Button type="submit" disabled={!ready} aria-busy={busy} className="min-w-32">
          {submitLabel ?? t("common.save")}
        </Button>
        {other && (
          <Button variant="quiet" onClick={() => run(other.run)}>
            {other.label}
          </Button>
        )}
      </div>
    </form>
  );
}
