import { Check, Copy } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";

/** Left out on a plain http address, where browsers offer no clipboard. */
export function CopyButton({ text }: { text: string }): ReactNode {
  const t = useTranslations("auth");
  const [state, setState] = useState<"copy" | "copied" | "notCopied">("copy");
  if (!navigator.clipboard) return null;

  function copy(): void {
    navigator.clipboard.writeText(text).then(
      () => setState("copied"),
      () => setState("notCopied"),
    );
  }

  return (
    <Button variant="secondary" icon={state === "copied" ? Check : Copy} onClick={copy}>
      <span aria-live="polite">{t(state)}</span>
    </Button>
  );
}

/** A token or link that is shown once. One tap selects all of it. */
export function Secret({ text }: { text: string }): ReactNode {
  return (
    <>
      <code className="rounded-xl border border-line bg-surface p-3 font-sans break-all select-all">
        {text}
      </code>
      <CopyButton text={text} />
    </>
  );
}
