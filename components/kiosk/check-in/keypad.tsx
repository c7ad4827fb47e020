import { Delete } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useId, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { FieldError } from "@/components/ui/field";
import { MAX_LENGTH } from "@/lib/registry/vocabulary";

const KEY = { variant: "soft", size: "large", className: "max-sm:min-h-16" } as const;

interface KeypadFormProps {
  title: string;
  hint: string;
  error: string | null;
  value: string;
  /** Offers the device's own keyboard too. */
  takesLetters?: boolean;
  onChange: (value: string) => void;
  onSubmit: () => void;
  /** The form's buttons. */
  children: ReactNode;
}

/** One question with large keys, since a kiosk may have no keyboard. A real one works too. */
export function KeypadForm(props: KeypadFormProps): ReactNode {
  const { title, hint, error, value, takesLetters, onChange, onSubmit, children } = props;
  const t = useTranslations("kiosk.keys");
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [wantsLetters, setWantsLetters] = useState(false);

  function submit(event: FormEvent): void {
    event.preventDefault();
    // An answer that is refused is mended in the field, also after a tap on the button.
    input.current?.focus();
    onSubmit();
  }

  function showLetters(): void {
    setWantsLetters(true);
    input.current?.blur();
    requestAnimationFrame(() => input.current?.focus());
  }

  const digitKey = (digit: string): ReactNode => (
    <Button key={digit} {...KEY} onClick={() => onChange(value + digit)}>
      {digit}
    </Button>
  );

  return (
    <form onSubmit={submit} className="grid items-center gap-x-8 gap-y-4 md:grid-cols-[4fr_3fr]">
      <div className="flex min-w-0 flex-col gap-3 self-end">
        <h1 className="text-2xl font-bold">
          <label htmlFor={id}>{title}</label>
        </h1>
        <p id={`${id}-hint`} className="text-sm text-muted">
          {hint}
        </p>
        <input
          id={id}
          ref={input}
          autoFocus
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          inputMode={wantsLetters ? "text" : "none"}
          aria-describedby={`${id}-hint`}
          aria-invalid={error !== null}
          maxLength={MAX_LENGTH.card}
          value={value}
          onChange={({ target }) => onChange(target.value)}
          className="min-h-20 w-full rounded-2xl border-2 border-control bg-surface px-4 text-xl font-bold tracking-wider aria-invalid:border-bad"
        />
        {error && <FieldError>{error}</FieldError>}
      </div>
      <div
        className="grid grid-cols-3 gap-2 md:row-span-2"
        // The field keeps the focus, so that keys and a keyboard can be mixed.
        onMouseDown={(event) => event.preventDefault()}
      >
        {[..."123456789"].map(digitKey)}
        {takesLetters ? (
          <Button {...KEY} className="px-0! text-base! max-sm:min-h-16" onClick={showLetters}>
            {t("letters")}
          </Button>
        ) : (
          <span />
        )}
        {digitKey("0")}
        <Button
          {...KEY}
          icon={Delete}
          aria-label={t("erase")}
          onClick={() => onChange(value.slice(0, -1))}
        />
      </div>
      <div className="flex min-w-0 flex-col gap-3 self-start">{children}</div>
    </form>
  );
}
