import { Undo2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { ClinicFailure } from "@/components/clinic/failure";
import { useNow } from "@/components/record/use-now";
import { Button } from "@/components/ui/button";
import type { VisitStatus } from "@/lib/booking/vocabulary";
import type { DeskVisit } from "@/lib/diary/schema";
import { instantToWall } from "@/lib/platform/time/zone";
import { type DeskStep, useSteps } from "../use-steps";

/** Each step, by the name of its button. */
const STEPS = {
  approve: "booked",
  arrive: "arrived",
  call: "inConsultation",
  finish: "done",
  attended: "attended",
  noShow: "noShow",
  notArrived: "booked",
  notCalled: "arrived",
  notDone: "reopened",
  notNoShow: "booked",
  notCancelled: "booked",
} as const satisfies Record<string, DeskStep>;

type Name = keyof typeof STEPS;

const BACK: Partial<Record<VisitStatus, Name>> = {
  arrived: "notArrived",
  inConsultation: "notCalled",
  done: "notDone",
  noShow: "notNoShow",
  cancelled: "notCancelled",
};

/** The steps forward that make sense now, the likeliest first. */
function stepsAhead({ status, start, end, timeZone }: DeskVisit, now: number): Name[] {
  const dateOf = (instant: number): string => instantToWall(instant, timeZone).date;
  const isToday = dateOf(Date.parse(start)) === dateOf(now);
  const [hasBegun, isOver] = [now >= Date.parse(start), now >= Date.parse(end)];
  const fitting: Partial<Record<VisitStatus, (Name | false)[]>> = {
    requested: ["approve"],
    booked: [isToday && "arrive", isOver && "attended", hasBegun && "noShow"],
    arrived: [isToday && "call", isOver && "attended"],
    inConsultation: [isToday ? "finish" : "attended"],
    noShow: [isToday && "arrive"],
  };
  return (fitting[status] ?? []).flatMap((name) => name || []);
}

export function StepButtons({ visit, onDone }: { visit: DeskVisit; onDone(): void }): ReactNode {
  const t = useTranslations("diary.step");
  const step = useSteps();
  const { failure, run } = useTask();
  const ahead = stepsAhead(visit, useNow());
  const back = BACK[visit.status];
  const take = (name: Name) => () => run(() => step(visit, STEPS[name]).then(onDone));

  return (
    <>
      <ClinicFailure failure={failure} />
      <div className="flex flex-wrap gap-2 *:flex-auto empty:hidden">
        {ahead.map((name, index) => (
          <Button key={name} variant={index === 0 ? "primary" : "secondary"} onClick={take(name)}>
            {t(name)}
          </Button>
        ))}
        {back && (
          <Button variant="soft" icon={Undo2} onClick={take(back)}>
            {t(back)}
          </Button>
        )}
      </div>
    </>
  );
}
