import { Eye, EyeOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { PASSWORD_LENGTH } from "@/lib/accounts/vocabulary";
import { useFieldError } from "./form";

interface PasswordFieldProps {
  label: string;
  name?: "password" | "currentPassword";
  /** A password that is being chosen, not one that is being proven. */
  isNew?: boolean;
}

/** It has no maxLength: a browser would cut a pasted password short without a word. */
export function PasswordField({ label, name = "password", isNew }: PasswordFieldProps): ReactNode {
  const t = useTranslations("auth");
  const [shown, setShown] = useState(false);
  const hint = isNew ? t("passwordHint", PASSWORD_LENGTH) : undefined;
  return (
    <Field label={label} hint={hint} error={useFieldError(name)}>
      {(control) => (
        <div className="flex gap-2">
          <input
            {...control}
            required
            name={name}
            type={shown ? "text" : "password"}
            autoComplete={isNew ? "new-password" : "current-password"}
            autoCapitalize="none"
            autoCorrect="off"
            spellCheck={false}
          />
          <Button
            variant="soft"
            size="small"
            icon={shown ? EyeOff : Eye}
            aria-controls={control.id}
            className="flex-none"
            onClick={() => setShown(!shown)}
          >
            {t(shown ? "hide" : "show")}
          </Button>
        </div>
      )}
    </Field>
  );
}
