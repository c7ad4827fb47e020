import { KeyRound, LockOpen } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ComponentProps, type FormEvent, type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import type { Unlock } from "@/lib/managed/schema";
import { isPinShaped, PIN_LENGTH, UNLOCK_MINUTES } from "@/lib/managed/vocabulary";
import { holdUnlock } from "@/lib/offline/unlock";
import { MINUTE } from "@/lib/platform/time/zone";
import { useManagedTask } from "./use-managed-task";

interface PinFormProps extends Pick<ComponentProps<typeof Button>, "icon"> {
  hint: string;
  action: string;
  isHidden?: boolean;
  task: { busy: boolean; error: string | null };
  onSubmit: (pin: string) => Promise<unknown>;
}

function PinForm({ hint, action, icon, isHidden, task, onSubmit }: PinFormProps): ReactNode {
  const t = useTranslations("managed.pin");
  const [pin, setPin] = useState("");
  const [isMisshapen, setMisshapen] = useState(false);

  function submit(event: FormEvent): void {
    event.preventDefault();
    setMisshapen(!isPinShaped(pin));
    if (isPinShaped(pin)) void onSubmit(pin).then(() => setPin(""));
  }

  // Not a password field: the patient's browser would offer to remember the carer's PIN.
  const style = { letterSpacing: "0.3em", WebkitTextSecurity: isHidden ? "disc" : "none" };
  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-4">
      <TextField
        label={t("label")}
        hint={hint}
        error={isMisshapen ? t("shape", PIN_LENGTH) : task.error}
        inputMode="numeric"
        autoComplete="off"
        style={style}
        value={pin}
        onChange={(event) => setPin(event.target.value.trim())}
      />
      <Button type="submit" icon={icon} disabled={task.busy}>
        {action}
      </Button>
    </form>
  );
}

export function SetPinSheet({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations("managed.pin");
  const toast = useToast();
  const task = useManagedTask();

  async function set(pin: string): Promise<void> {
    if (!(await task.call("PUT", "/pin", { pin }))) return;
    toast({ text: t("saved") });
    onClose();
  }

  return (
    <Sheet title={t("choose")} onClose={onClose}>
      <PinForm
        hint={t("chooseHint", PIN_LENGTH)}
        action={t("save")}
        icon={KeyRound}
        task={task}
        onSubmit={set}
      />
    </Sheet>
  );
}

interface UnlockSheetProps {
  carer: string;
  onUnlocked?: () => unknown;
  onClose: () => void;
}

export function UnlockSheet({ carer, onUnlocked, onClose }: UnlockSheetProps): ReactNode {
  const t = useTranslations("managed.unlock");
  const { account } = useRecord();
  const task = useManagedTask();

  async function open(pin: string): Promise<void> {
    // A little sooner than the server, so that a last edit is sent while it still counts.
    const until = Date.now() + UNLOCK_MINUTES * MINUTE - 10_000;
    const hold = async ({ id }: Unlock): Promise<void> => {
      await holdUnlock(account.id, { id, until });
      await onUnlocked?.();
    };
    if (await task.call("PUT", "/unlock", { pin }, hold)) onClose();
  }

  return (
    <Sheet title={t("title")} onClose={onClose}>
      <PinForm
        isHidden
        hint={t("hint", { carer, minutes: UNLOCK_MINUTES })}
        action={t("submit")}
        icon={LockOpen}
        task={task}
        onSubmit={open}
      />
    </Sheet>
  );
}
