import { KeyRound } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/card";
import { FieldError } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import type { Management } from "@/lib/managed/schema";
import { PIN_ATTEMPTS, UNLOCK_MINUTES } from "@/lib/managed/vocabulary";
import { SetPinSheet } from "./pin-sheets";
import { useManagedTask } from "./use-managed-task";

/** For the primary carer, on their own device. */
export function PinSection({ state }: { state: Management["pin"] }): ReactNode {
  const t = useTranslations("managed.pin");
  const { name } = useRecord().patient;
  const task = useManagedTask();
  const [isSetting, setSetting] = useState(false);
  return (
    <Section title={t("title", { name })}>
      <p className="-mt-2 text-sm text-muted">{t("text", { minutes: UNLOCK_MINUTES })}</p>
      {state === "set" && <Notice tone="ok" title={t("isSet")} />}
      {state === "blocked" && <Notice tone="warn" title={t("blocked", { count: PIN_ATTEMPTS })} />}
      <div className="flex flex-wrap gap-2 *:flex-auto">
        <Button
          variant={state === "set" ? "secondary" : "primary"}
          icon={KeyRound}
          onClick={() => setSetting(true)}
        >
          {t(state === "none" ? "set" : "change")}
        </Button>
        {state !== "none" && (
          <Button
            variant="secondary"
            disabled={task.busy}
            onClick={() => task.call("DELETE", "/pin")}
          >
            {t("remove")}
          </Button>
        )}
      </div>
      {task.error && <FieldError>{task.error}</FieldError>}
      {isSetting && <SetPinSheet onClose={() => setSetting(false)} />}
    </Section>
  );
}
