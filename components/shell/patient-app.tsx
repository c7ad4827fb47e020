"use client";

import { type ReactNode, useEffect, useState } from "react";
import { SyncProvider } from "@/components/record/sync-provider";
import { useLive } from "@/components/record/use-live";
import { ToastProvider } from "@/components/ui/toast";
import { keepInvitation } from "@/lib/accounts/client/invitation";
import { deviceAccount } from "@/lib/offline/account";
import { registerWorker, watchInstallOffer } from "@/lib/offline/installation";
import { refreshSession, type SessionState } from "@/lib/offline/session";
import { FaultBoundary } from "./fault-boundary";
import { LanguageProvider } from "./language-provider";
import { Records } from "./records";
import { Unreachable } from "./waiting";

if (typeof window !== "undefined") watchInstallOffer();

/** The patient's app. It renders from the device's own data, so the server sends it empty. */
export function PatientApp(): ReactNode {
  const account = useLive(deviceAccount);
  const accountId = account && account.id;
  const [session, setSession] = useState<SessionState | null>(null);

  useEffect(() => {
    if (accountId === undefined) return;
    const refresh = (): void => void refreshSession().then(setSession);
    refresh();
    addEventListener("online", refresh);
    return () => removeEventListener("online", refresh);
  }, [accountId]);

  useEffect(() => {
    if (account === null && session === "signedOut") {
      keepInvitation();
      location.replace("/sign-in");
    }
    // Without a worker the app still runs; the reminders page says what is missing.
    else if (account) registerWorker().catch(() => undefined);
  }, [account, session]);

  if (account === undefined) return null;
  return (
    <LanguageProvider locale={account?.locale}>
      <FaultBoundary>
        {account && (
          <SyncProvider key={account.id} account={account}>
            <ToastProvider>
              <Records account={account} />
            </ToastProvider>
          </SyncProvider>
        )}
        {!account && session === "unreachable" && <Unreachable reason="signIn" />}
      </FaultBoundary>
    </LanguageProvider>
  );
}
