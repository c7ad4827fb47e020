import { useTranslations } from "next-intl";
import { useState } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useToast } from "@/components/ui/toast";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import type { ShownPhoto } from "@/lib/photos/device";
import { type Picture, shrink, type ShrinkFault } from "@/lib/photos/shrink";
import type { PhotoKind } from "@/lib/photos/vocabulary";
import { changePhoto } from "@/lib/photos/writes";

interface SlotControl {
  state: "idle" | "busy" | ShrinkFault;
  choose(file: File): Promise<void>;
  remove(): Promise<void>;
}

export function useSlot(medication: Medication, kind: PhotoKind, photo?: ShownPhoto): SlotControl {
  const t = useTranslations("photos");
  const { patient, save } = useRecord();
  const toast = useToast();
  const photos = useItems("photos") ?? [];
  const [state, setState] = useState<SlotControl["state"]>("idle");

  async function put(picture: Picture | null): Promise<void> {
    const own = photos.filter((one) => one.medicationId === medication.id && one.kind === kind);
    // A copy in memory, because the device's own goes as soon as the change has synced.
    const bytes = await photo?.blob?.arrayBuffer();
    const blob = bytes && new Blob([bytes], { type: "image/jpeg" });
    const slot = {
      patientId: patient.id,
      medicationId: medication.id,
      kind,
      label: t("label", { kind, name: medicineTitle(medication) }),
      photoIds: own.map(({ id }) => id),
      picture: photo && blob ? { ...photo, blob } : null,
    };
    const { writes, reverse } = changePhoto(slot, picture);
    await save(...writes);
    // A photo that never reached this device cannot be sent again from it.
    const undo = photo && !blob ? undefined : (): Promise<void> => save(...reverse());
    const done = photo ? "replaced" : "added";
    toast({ text: t(`done.${picture ? done : "removed"}`), undo });
  }

  async function choose(file: File): Promise<void> {
    setState("busy");
    const picture = await shrink(file);
    if (typeof picture === "string") return setState(picture);
    await put(picture).finally(() => setState("idle"));
  }

  function remove(): Promise<void> {
    setState("idle");
    return put(null);
  }

  return { state, choose, remove };
}
