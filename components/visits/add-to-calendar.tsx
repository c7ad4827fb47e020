import { CalendarArrowDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { ClinicFailure } from "@/components/clinic/failure";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { download } from "@/components/ui/download";
import { Sheet } from "@/components/ui/sheet";
import { isOwn } from "@/lib/platform/access/policy";
import { shelfOf, type Visit } from "@/lib/visits/visit";
import { DetailsSwitch, useDetailsChoice } from "./details-switch";

/** The file is made on the device, so it needs no network. */
export function AddToCalendar({ visit }: { visit: Visit }): ReactNode {
  const t = useTranslations("visits.calendar");
  const { patient, relation } = useRecord();
  const details = useDetailsChoice();
  const task = useTask();
  const [isOpen, setIsOpen] = useState(false);
  const kind = shelfOf(visit, visit.start) === "calledOff" ? "remove" : "add";

  async function save(): Promise<void> {
    const { visitCalendar } = await import("@/lib/visits/calendar");
    const file = visitCalendar([visit], {
      withDetails: details.isOn,
      plainTitle: t("plainTitle"),
      whose: isOwn(relation) ? undefined : patient.name,
      appUrl: location.origin,
      patientId: patient.id,
      now: Date.now(),
    });
    download(new Blob([file], { type: "text/calendar" }), "visit.ics");
    setIsOpen(false);
  }

  return (
    <>
      <Button variant="secondary" icon={CalendarArrowDown} onClick={() => setIsOpen(true)}>
        {t(`${kind}.title`)}
      </Button>
      {isOpen && (
        <Sheet title={t(`${kind}.title`)} onClose={() => setIsOpen(false)}>
          <p>{t(`${kind}.text`)}</p>
          <DetailsSwitch choice={details} />
          <ClinicFailure failure={task.failure} />
          <Button disabled={task.busy} onClick={() => task.run(save)}>
            {t("save")}
          </Button>
        </Sheet>
      )}
    </>
  );
}
