import { lazy, Suspense } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { AllMessages } from "@/components/shell/language-provider";
import type { TimelineRow } from "@/components/today/timeline";
import { momentsOn } from "@/lib/measurements/times";

// Today's first load only finds the times. What draws them is fetched where there are any.

const OnToday = lazy(() => import("./on-today"));

/** A row of the day's timeline for each time at which something is to be measured. */
export function useMeasuringOnToday(): TimelineRow[] {
  const { patient, today } = useRecord();
  const plans = useItems("measurementPlans") ?? [];
  const moments = new Set(plans.flatMap((plan) => momentsOn(plan, patient.zones, today)));
  return [...moments].map((at) => ({
    key: `measure ${at}`,
    at,
    node: (
      <AllMessages>
        <Suspense>
          <OnToday at={at} />
        </Suspense>
      </AllMessages>
    ),
  }));
}
