import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { CARD_CLASS } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Switch } from "@/components/ui/switch";

interface DetailsChoice {
  isAllowed: boolean;
  isOn: boolean;
  set(isOn: boolean): void;
}

/** It starts from the patient's choice for notifications, which also binds their carers. */
export function useDetailsChoice(): DetailsChoice {
  const { patient, relation } = useRecord();
  const [isWanted, set] = useState(patient.namesInNotifications);
  const decides = relation === "self" || relation === "managed" || relation === "guardian";
  const isAllowed = decides || patient.namesInNotifications;
  return { isAllowed, isOn: isAllowed && isWanted, set };
}

export function DetailsSwitch({ choice }: { choice: DetailsChoice }): ReactNode {
  const t = useTranslations("visits.calendar");
  const { name } = useRecord().patient;
  if (!choice.isAllowed) return <Notice tone="info">{t("noDetails", { name })}</Notice>;
  return (
    <div className={CARD_CLASS}>
      <Switch
        label={t("details")}
        hint={t("detailsHint")}
        checked={choice.isOn}
        onChange={choice.set}
      />
    </div>
  );
}
