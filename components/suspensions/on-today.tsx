import { lazy, type ReactNode, Suspense } from "react";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { AllMessages } from "@/components/shell/language-provider";
import { suspensionsDuring } from "@/lib/dosing/suspension";
import { DAY } from "@/lib/platform/time/zone";

const TodayNotice = lazy(() => import("./today-notice"));

/** Loads nothing unless a suspension is near. */
export function SuspensionOnToday(): ReactNode {
  const now = useNow();
  const near = suspensionsDuring(useRecord().patient.suspensions, now - DAY, now + DAY);
  return (
    near.length > 0 && (
      <AllMessages>
        <Suspense>
          <TodayNotice />
        </Suspense>
      </AllMessages>
    )
  );
}
