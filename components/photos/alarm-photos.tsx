import type { ReactNode } from "react";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import { PhotoButton } from "./photo-button";
import { usePhotos } from "./use-photos";

export interface AlarmPhotosProps {
  medication: Medication;
  /** Shown while the device has no photo of it. */
  children: ReactNode;
}

export default function AlarmPhotos({ medication, children }: AlarmPhotosProps): ReactNode {
  const photos = usePhotos(medication.id)?.filter(({ blob }) => blob) ?? [];
  if (photos.length === 0) return children;
  return (
    <div className="-mt-1 flex w-full gap-2">
      {photos.map((photo) => (
        <PhotoButton
          key={photo.id}
          photo={photo}
          name={medicineTitle(medication)}
          className={`flex-1 ${photos.length > 1 ? "aspect-[4/5]" : "h-[min(32dvh,280px)]"}`}
        />
      ))}
    </div>
  );
}
