import { useRecord } from "@/components/record/context";
import { useDraft } from "@/components/record/use-draft";

/** The text of the last photo, kept so that it serves for every medicine of a prescription. */
export function useLabelText(): ReturnType<typeof useDraft<string>> {
  return useDraft<string>(`label-text:${useRecord().patient.id}`);
}
