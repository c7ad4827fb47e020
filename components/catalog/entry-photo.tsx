import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { CARD_CLASS } from "@/components/ui/card";
import { fileUrl } from "@/lib/catalog/client/sync";

interface EntryPhotoProps {
  fileId: string;
  /** The copy on the device, if there is one. */
  photo: Blob | null;
}

export function EntryPhoto({ fileId, photo }: EntryPhotoProps): ReactNode {
  const t = useTranslations("catalog.entry");
  const [hasFailed, setFailed] = useState(false);
  const load = useCallback(
    (image: HTMLImageElement) => {
      const url = photo ? URL.createObjectURL(photo) : fileUrl(fileId);
      image.src = url;
      return () => URL.revokeObjectURL(url);
    },
    [fileId, photo],
  );
  if (hasFailed && !photo) return <p className="text-sm text-muted">{t("photoFailed")}</p>;
  return (
    <figure className={`${CARD_CLASS} overflow-hidden`}>
      <img
        ref={load}
        alt={t("photoAlt")}
        className="h-52 w-full object-contain p-3"
        onError={() => setFailed(true)}
      />
      <figcaption className="px-4 pb-3 text-center text-xs text-muted">{t("photoNote")}</figcaption>
    </figure>
  );
}
