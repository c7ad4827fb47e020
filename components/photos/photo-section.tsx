import { CloudDownload, LoaderCircle, Package, Pill, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { CARD_CLASS, Section } from "@/components/ui/card";
import { FieldError } from "@/components/ui/field";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import type { ShownPhoto } from "@/lib/photos/device";
import { MAX_CHOSEN_BYTES, PHOTO_KINDS, type PhotoKind } from "@/lib/photos/vocabulary";
import { PhotoButton } from "./photo-button";
import { PhotoSource } from "./photo-source";
import { usePhotos } from "./use-photos";
import { useSlot } from "./use-slot";

const FRAME_CLASS = "aspect-[4/3] w-full";
const ICONS = { pill: Pill, pack: Package, busy: LoaderCircle, onItsWay: CloudDownload };

function Placeholder({ shows }: { shows: keyof typeof ICONS }): ReactNode {
  const t = useTranslations("photos.placeholder");
  const Icon = ICONS[shows];
  return (
    <p
      role="status"
      className={`${FRAME_CLASS} flex flex-col items-center justify-center gap-1 rounded-xl bg-page p-2 text-center text-xs text-muted`}
    >
      <Icon aria-hidden size={32} className={shows === "busy" ? "animate-spin" : ""} />
      {t(shows === "busy" || shows === "onItsWay" ? shows : "none")}
    </p>
  );
}

interface SlotProps {
  medication: Medication;
  kind: PhotoKind;
  photo?: ShownPhoto;
}

function Slot({ medication, kind, photo }: SlotProps): ReactNode {
  const t = useTranslations("photos");
  const canEdit = useRecord().can("photos:edit");
  const { state, choose, remove } = useSlot(medication, kind, photo);
  const isBusy = state === "busy";
  if (!photo && !canEdit) return null;
  return (
    <div role="group" aria-label={t(kind)} className={`${CARD_CLASS} flex flex-col gap-2 p-3`}>
      <h3 className="font-bold">{t(kind)}</h3>
      {photo?.blob && !isBusy ? (
        <PhotoButton photo={photo} name={medicineTitle(medication)} className={FRAME_CLASS} />
      ) : (
        <Placeholder shows={isBusy ? "busy" : photo ? "onItsWay" : kind} />
      )}
      {!isBusy && state !== "idle" && (
        <FieldError>{t(`fault.${state}`, { megabytes: MAX_CHOSEN_BYTES / 1e6 })}</FieldError>
      )}
      {canEdit && <PhotoSource from="camera" isBusy={isBusy} onFile={choose} />}
      {canEdit && <PhotoSource from="files" isBusy={isBusy} onFile={choose} />}
      {canEdit && photo && (
        <Button variant="quiet" size="small" icon={Trash2} disabled={isBusy} onClick={remove}>
          {t("remove")}
        </Button>
      )}
    </div>
  );
}

export function PhotoSection({ medication }: { medication: Medication }): ReactNode {
  const t = useTranslations("photos");
  const canEdit = useRecord().can("photos:edit");
  const photos = usePhotos(medication.id);
  if (!photos || (photos.length === 0 && !canEdit)) return null;
  return (
    <Section title={t("title")}>
      {canEdit && <p className="-mt-2 text-sm text-muted">{t("hint")}</p>}
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,9.5rem),1fr))] gap-3">
        {PHOTO_KINDS.map((kind) => (
          <Slot key={kind} {...{ medication, kind }} photo={photos.find((p) => p.kind === kind)} />
        ))}
      </div>
    </Section>
  );
}
