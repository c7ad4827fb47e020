import { lazy, type ReactNode, Suspense } from "react";
import { AllMessages } from "@/components/shell/language-provider";
import type { MedicineDose } from "@/lib/offline/days";

const SkipOffers = lazy(() => import("./skip-offers"));

/** For Today. Its code loads only once a dose has been skipped for a side effect. */
export function SkipNotice({ doses }: { doses: MedicineDose[] }): ReactNode {
  const skipped = doses.filter(({ answer }) => answer?.reason === "sideEffect");
  if (skipped.length === 0) return null;
  return (
    <AllMessages>
      <Suspense>
        <SkipOffers doses={skipped} />
      </Suspense>
    </AllMessages>
  );
}
