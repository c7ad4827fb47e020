import { LockOpen } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { Button, type ButtonLook } from "@/components/ui/button";
import { UnlockSheet } from "./pin-sheets";
import { useManagement } from "./use-management";

interface UnlockButtonProps extends ButtonLook {
  label?: string;
  onUnlocked?: () => unknown;
}

/** The way to the carer's controls. Nothing, except on a managed patient's phone with a PIN. */
export function UnlockButton({ label, onUnlocked, ...look }: UnlockButtonProps): ReactNode {
  const t = useTranslations("managed.unlock");
  const { relation } = useRecord();
  const { management } = useManagement();
  const [isOpen, setOpen] = useState(false);
  if (relation !== "managed" || !management || management.pin === "none") return null;
  return (
    <>
      <Button variant="secondary" icon={LockOpen} {...look} onClick={() => setOpen(true)}>
        {label ?? t("title")}
      </Button>
      {isOpen && (
        <UnlockSheet
          carer={management.manager.name}
          onUnlocked={onUnlocked}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
