import { type ComponentType, lazy, type ReactNode, Suspense } from "react";

/** Keeps a sheet's code out of Today's first load. */
function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  const Loaded = lazy(load);
  return function OnDemand(props: Props): ReactNode {
    return (
      <Suspense>
        <Loaded {...props} />
      </Suspense>
    );
  };
}

export const DoseSheet = onDemand(() => import("./dose-sheet"));
export const AsNeededSheet = onDemand(() => import("./as-needed-sheet"));
export const LaterSheet = onDemand(() => import("./later-sheet"));
export const TravelSheet = onDemand(() => import("@/components/travel/travel-sheet"));
