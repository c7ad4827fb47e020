import { TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import { Component, type ReactNode } from "react";
import { BarePage } from "@/components/ui/bare-page";
import { Button, buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/states";

function Fault(): ReactNode {
  const t = useTranslations();
  return (
    <BarePage>
      <EmptyState icon={TriangleAlert} title={t("shell.fault.title")} text={t("shell.fault.text")}>
        <Button onClick={() => location.reload()}>{t("common.tryAgain")}</Button>
        <a href="/today" className={buttonClass({ variant: "secondary" })}>
          {t("shell.fault.toToday")}
        </a>
      </EmptyState>
    </BarePage>
  );
}

export class FaultBoundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    return this.state.failed ? <Fault /> : this.props.children;
  }
}
