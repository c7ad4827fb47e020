import { type ComponentType, lazy, type ReactNode, Suspense } from "react";
import { useItems } from "@/components/record/use-items";
import type { AlarmPhotosProps } from "./alarm-photos";

function Without({ children }: AlarmPhotosProps): ReactNode {
  return children;
}

// The alarm must ring even where this code cannot be fetched.
const AlarmPhotos = lazy<ComponentType<AlarmPhotosProps>>(() =>
  import("./alarm-photos").catch(() => ({ default: Without })),
);

/** A medicine's photos, large, or else the children. Their code loads only where there are some. */
export function PhotosOr(props: AlarmPhotosProps): ReactNode {
  const { medication, children } = props;
  if (!useItems("photos")?.some((photo) => photo.medicationId === medication.id)) return children;
  return (
    <Suspense fallback={children}>
      <AlarmPhotos {...props} />
    </Suspense>
  );
}
