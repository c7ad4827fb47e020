import { lazy, type ReactNode, Suspense } from "react";
import { useItems } from "@/components/record/use-items";
import { AllMessages } from "@/components/shell/language-provider";

const VisitRinger = lazy(() => import("./visit-ringer"));

/** Loads the visits' alarm only for a record that has visits. */
export function VisitWatch(): ReactNode {
  const appointments = useItems("appointments");
  const outside = useItems("outsideVisits");
  if (!appointments?.length && !outside?.length) return null;
  return (
    <AllMessages>
      <Suspense>
        <VisitRinger />
      </Suspense>
    </AllMessages>
  );
}
