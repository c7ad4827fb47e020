import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { request } from "@/lib/accounts/client/request";
import { KioskFailure } from "./failure";
import { Heading } from "./frame";

export function PairForm({ onPaired }: { onPaired: () => void }): ReactNode {
  const t = useTranslations("kiosk.pair");
  const [code, setCode] = useState("");
  const { run, busy, failure } = useTask();

  async function pair(): Promise<void> {
    await request("POST", "/api/v1/device/pair", { code });
    // An admin who set it up from here must not leave their account open in a public room.
    const { signOut } = await import("@/lib/offline/session");
    await signOut();
    onPaired();
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (code.trim()) void run(pair);
  }

  return (
    <form onSubmit={submit} className="mx-auto flex w-full max-w-xl flex-col gap-5">
      <Heading>{t("title")}</Heading>
      <TextField
        label={t("code")}
        hint={t("hint")}
        autoComplete="off"
        autoCapitalize="characters"
        spellCheck={false}
        maxLength={20}
        className="[&_input]:text-2xl [&_input]:tracking-widest"
        value={code}
        onChange={({ target }) => setCode(target.value)}
      />
      <KioskFailure failure={failure} />
      <Button type="submit" size="large" disabled={busy}>
        {t("submit")}
      </Button>
      <p className="text-xs text-muted">{t("signsOut")}</p>
    </form>
  );
}
