import { LogOut } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord, useSync } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { countUnsent } from "@/lib/offline/account";
import { signOut } from "@/lib/offline/session";

/** Signing out wipes the device, so it warns first if anything has not reached the server. */
export function SignOutButton(): ReactNode {
  const t = useTranslations("shell.signOut");
  const { account } = useRecord();
  const { syncNow } = useSync();
  const [unsent, setUnsent] = useState(0);
  const [busy, setBusy] = useState(false);

  async function start(): Promise<void> {
    setBusy(true);
    await syncNow();
    const count = await countUnsent(account.id);
    if (count === 0) return signOut();
    setUnsent(count);
    setBusy(false);
  }

  return (
    <>
      <Button variant="secondary" icon={LogOut} disabled={busy} onClick={start}>
        {t("action")}
      </Button>
      {unsent > 0 && (
        <Sheet title={t("unsentTitle", { count: unsent })} onClose={() => setUnsent(0)}>
          <p>{t("unsentText")}</p>
          <Button onClick={() => setUnsent(0)}>{t("stay")}</Button>
          <Button variant="danger" onClick={signOut}>
            {t("anyway")}
          </Button>
        </Sheet>
      )}
    </>
  );
}
