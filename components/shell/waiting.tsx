import { CloudOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { useSync } from "@/components/record/context";
import { BarePage } from "@/components/ui/bare-page";
import { Button } from "@/components/ui/button";
import { EmptyState, Loading } from "@/components/ui/states";

export function Unreachable({ reason }: { reason: "signIn" | "firstSync" }): ReactNode {
  const t = useTranslations();
  return (
    <BarePage>
      <EmptyState
        icon={CloudOff}
        title={t("shell.unreachable.title")}
        text={t(`shell.unreachable.${reason}`)}
      >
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
  return (
    <BarePage>
      <Loading label={t("firstSync")} />
    </BarePage>
  );
}
