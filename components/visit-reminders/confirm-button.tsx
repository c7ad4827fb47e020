import { CheckCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { Button, type ButtonLook } from "@/components/ui/button";
import { useToast } from "@/components/ui/toast";
import type { Appointment } from "@/lib/booking/schema";
import { confirmationWrite } from "@/lib/offline/reminded-visits";

type ConfirmButtonProps = ButtonLook & { visit: Appointment; onConfirmed?(): void };

export function ConfirmButton({ visit, onConfirmed, ...look }: ConfirmButtonProps): ReactNode {
  const t = useTranslations("visitReminders");
  const { save } = useRecord();
  const toast = useToast();

  async function confirm(): Promise<void> {
    await save(confirmationWrite(visit, t("confirmed")));
    toast({ text: t(navigator.onLine ? "confirmed" : "confirmedOffline") });
    onConfirmed?.();
  }

  return (
    <Button {...look} icon={CheckCheck} onClick={confirm}>
      {t("confirm")}
    </Button>
  );
}
