import { ChevronDown, CircleAlert } from "lucide-react";
import { type ComponentProps, type ReactNode, useId } from "react";

export interface FieldText {
  label: string;
  hint?: ReactNode;
  error?: string | null;
}

interface ControlProps {
  id: string;
  className: string;
  "aria-describedby": string | undefined;
  "aria-invalid": boolean;
}

const CONTROL_CLASS =
  "min-h-13 w-full min-w-0 rounded-xl border-2 border-control bg-surface px-3 py-2 placeholder:text-muted aria-invalid:border-bad";

export function FieldError({ id, children }: { id?: string; children: ReactNode }): ReactNode {
  return (
    <p id={id} role="alert" className="flex gap-1.5 text-sm font-bold text-bad">
      <CircleAlert aria-hidden size="1.2em" className="mt-0.5" />
      {children}
    </p>
  );
}

type FieldProps = FieldText & {
  className?: string;
  children: (control: ControlProps) => ReactNode;
};

/** Ties a label, a hint and an error to one control. */
export function Field({ label, hint, error, className = "", children }: FieldProps): ReactNode {
  const id = useId();
  const describedBy = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(" ");
  return (
    <div className={`flex min-w-0 flex-col gap-1.5 ${className}`}>
      <label htmlFor={id} className="font-bold">
        {label}
      </label>
      {hint && (
        <p id={`${id}-hint`} className="-mt-1 text-sm text-muted">
          {hint}
        </p>
      )}
      {children({
        id,
        className: CONTROL_CLASS,
        "aria-describedby": describedBy || undefined,
        "aria-invalid": Boolean(error),
      })}
      {error && <FieldError id={`${id}-error`}>{error}</FieldError>}
    </div>
  );
}

export function TextField({
  label,
  hint,
  error,
  className,
  ...input
}: FieldText & ComponentProps<"input">): ReactNode {
  return (
    <Field {...{ label, hint, error, className }}>
      {(control) => <input {...control} {...input} />}
    </Field>
  );
}

export function TextArea({
  label,
  hint,
  error,
  className,
  ...area
}: FieldText & ComponentProps<"textarea">): ReactNode {
  return (
    <Field {...{ label, hint, error, className }}>
      {(control) => <textarea rows={3} {...control} {...area} />}
    </Field>
  );
}

export function SelectField({
  label,
  hint,
  error,
  className,
  ...select
}: FieldText & ComponentProps<"select">): ReactNode {
  return (
    <Field {...{ label, hint, error, className }}>
      {(control) => (
        <span className="relative flex items-center">
          <select
            {...control}
            {...select}
            className={`${control.className} appearance-none pr-11`}
          />
          <ChevronDown aria-hidden className="pointer-events-none absolute right-3" />
        </span>
      )}
    </Field>
  );
}
