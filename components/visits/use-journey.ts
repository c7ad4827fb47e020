import { useRecord } from "@/components/record/context";
import { useDraft } from "@/components/record/use-draft";
import { type Journey, placeKeyOf } from "@/lib/visits/travel";
import type { Visit } from "@/lib/visits/visit";

interface KeptJourney {
  /** Undefined while it is read, null where there is none. */
  journey: Journey | null | undefined;
  keep(journey: Journey | null): Promise<unknown>;
}

/** The way to a visit's place. It stays on this device: a carer sets out from somewhere else. */
export function useJourney(visit: Visit): KeptJourney {
  const { stored, store } = useDraft<Record<string, Journey | null>>(
    `journeys:${useRecord().patient.id}`,
  );
  const key = `to ${placeKeyOf(visit)}`;
  return {
    journey: stored === undefined ? undefined : (stored?.[key] ?? null),
    keep: (journey) => store({ ...stored, [key]: journey }),
  };
}
