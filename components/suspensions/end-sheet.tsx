import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { useFaultFocus } from "@/components/medicines/form/use-fault-focus";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import type { Suspension } from "@/lib/dosing/schema";
import { zoneAt } from "@/lib/dosing/zones";
import { instantToWall } from "@/lib/platform/time/zone";
import { MomentChoice, readMoment } from "./moment-choice";
import { useSuspensionActions } from "./use-suspensions";

interface EndSheetProps {
  suspension: Suspension;
  onClose: () => void;
}

export function EndSheet({ suspension, onClose }: EndSheetProps): ReactNode {
  const t = useTranslations();
  const { zones } = useRecord().patient;
  const { changeEnd } = useSuspensionActions();
  const { formRef, hasTried, showFaults } = useFaultFocus();
  const [end, setEnd] = useState(() => {
    const at = suspension.until ? Date.parse(suspension.until) : Date.now();
    return { isChosen: suspension.until !== null, ...instantToWall(at, zoneAt(zones, at)) };
  });
  const until = readMoment(end, zones, Infinity);
  const fault = until === null ? "moment" : until <= Date.parse(suspension.from) && "order";

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (fault || until === null) return showFaults();
    await changeEnd(suspension, until);
    onClose();
  }

  return (
    <Sheet title={t("adherence.suspension.changeEnd")} onClose={onClose}>
      <form ref={formRef} noValidate onSubmit={submit} className="flex flex-col gap-4">
        <MomentChoice
          end="until"
          value={end}
          onChange={setEnd}
          error={hasTried && fault ? t(`adherence.suspension.faults.${fault}`) : null}
        />
        <Button type="submit">{t("common.save")}</Button>
      </form>
    </Sheet>
  );
}
