import type { ReactNode } from "react";
import { MedicineIcon } from "@/components/medicines/medicine-icon";
import type { Medication } from "@/lib/medications/schema";
import { Picture } from "./picture";
import { usePhotos } from "./use-photos";

/** A medicine's first photo at the size of its icon, or else that icon. */
export function Thumbnail({ medication }: { medication: Medication }): ReactNode {
  const photo = usePhotos(medication.id)?.find(({ blob }) => blob);
  if (!photo?.blob) return <MedicineIcon look={medication} />;
  const className = "size-12 flex-none rounded-xl bg-soft object-cover";
  return <Picture id={photo.id} blob={photo.blob} alt="" className={className} />;
}
