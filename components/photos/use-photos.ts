import { useCallback } from "react";
import { useRecord } from "@/components/record/context";
import { useLive } from "@/components/record/use-live";
import { readPhotos, type ShownPhoto } from "@/lib/photos/device";

/** A medicine's photos, pill first. Undefined while they are being read. */
export function usePhotos(medicationId: string): ShownPhoto[] | undefined {
  const { account, patient } = useRecord();
  const photos = useLive(
    useCallback(
      () => readPhotos(account.id, patient.id, medicationId),
      [account.id, patient.id, medicationId],
    ),
  );
  // The last medicine's pill must not stand under the next one's name, not even for a moment.
  return photos?.filter((photo) => photo.medicationId === medicationId);
}
