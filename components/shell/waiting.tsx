import { CloudOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { useSync } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { Logo } from "@/components/ui/logo";
import { EmptyState, Loading } from "@/components/ui/states";

/** A page for when there is no record to show. */
export function BarePage({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh max-w-md flex-col items-center justify-center p-4">
      <h1 className="text-brand"><Logo /></h1>
      {children}
    </main>
  );
}

export function Unreachable({ reason }: { reason: "signIn" | "firstSync" }): ReactNode {
  const t = useTranslations();
  return (
    <BarePage>
      <EmptyState icon={CloudOff} title={t("shell.unreachable.title")} text={t(`shell.unreachable.${reason}`)}>
        <Button onClick={() => location.reload()}>{t("common.tryAgain")}</Button>
      </EmptyState>
    </BarePage>
  );
}

export function FirstSync(): ReactNode {
  const t = useTranslations("shell");
  const { outcome } = useSync();
  useEffect(() => {
    if (outcome === "signedOut") location.replace("/sign-in");
  }, [outcome]);
  if (outcome === "offline" || outcome === "failed") return <Unreachable reason="firstSync" />;
  return <BarePage><Loading label={t("firstSync")} /></BarePage>;
}
