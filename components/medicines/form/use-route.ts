import { navigate, useQuery } from "@/components/shell/navigation";
import { type Step, STEPS } from "@/lib/medications/form/steps";

// Each step is an entry in the browser's history, so the phone's Back button goes one step back.
// The address counts the form's entries (`at`) and those up to the overview (`home`), so that
// finishing can unwind them: Back then leaves the form, and does not walk through it again.

export type Place = Step | "overview";

export interface Route {
  place: Place;
  /** One part is being changed from the overview, and leads back there. */
  isPart: boolean;
  /** The overview sent the person here to mend something. */
  isMending: boolean;
  go(place: Place): void;
  replace(place: Place): void;
  openPart(step: Step, isMending?: boolean): void;
  backToOverview(): void;
  /** Goes back to the form's first entry, and then does `then`. */
  unwind(then: () => void): void;
}

function addressWith(changes: Record<string, string | number | null>): string {
  const query = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) query.delete(name);
    else query.set(name, `${value}`);
  }
  return `${location.pathname}?${query}`;
}

/** An address that was opened by itself has no entries behind it, whatever it counts. */
function rewind(entries: number, then: () => void): void {
  const depth = (history.state as { depth?: number } | null)?.depth ?? 0;
  if (!(entries > 0 && entries <= depth)) return then();
  addEventListener("popstate", () => setTimeout(then), { once: true });
  history.go(-entries);
}

function isOnOverview(): boolean {
  return (new URLSearchParams(location.search).get("step") ?? "overview") === "overview";
}

export function useRoute(first: Place): Route {
  const step = useQuery("step");
  const at = Number(useQuery("at")) || 0;
  const home = useQuery("home");
  const isMending = useQuery("mend") !== null;
  const replace = (place: Place): void =>
    navigate(addressWith({ step: place, home: null, mend: null }), { replace: true });
  return {
    place: [...STEPS, "overview" as const].find((place) => place === step) ?? first,
    isPart: home !== null,
    isMending,
    go: (place) => navigate(addressWith({ step: place, at: at + 1, mend: null })),
    replace,
    openPart: (part, mend) =>
      navigate(addressWith({ step: part, at: at + 1, home: at, mend: mend ? 1 : null })),
    backToOverview: () => rewind(at - Number(home), () => !isOnOverview() && replace("overview")),
    unwind: (then) => rewind(at, then),
  };
}
