import { ZoomIn } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { ShownPhoto } from "@/lib/photos/device";
import { Picture } from "./picture";
import { Viewer } from "./viewer";

interface PhotoButtonProps {
  photo: ShownPhoto;
  /** The medicine's. */
  name: string;
  className: string;
}

/** A whole photo, never cropped, that a tap enlarges. */
export function PhotoButton({ photo, name, className }: PhotoButtonProps): ReactNode {
  const t = useTranslations("common.photo");
  const [isOpen, setOpen] = useState(false);
  const { id, blob, kind } = photo;
  if (!blob) return null;
  const title = t(kind, { name });
  return (
    <>
      <button
        type="button"
        aria-label={t("enlarge", { title })}
        onClick={() => setOpen(true)}
        className={`relative block min-w-0 overflow-hidden rounded-xl bg-soft ${className}`}
      >
        <Picture
          {...{ id, blob }}
          alt={title}
          className="absolute inset-0 size-full object-contain"
        />
        <span className="absolute right-1.5 bottom-1.5 rounded-full bg-surface p-1.5 text-brand shadow">
          <ZoomIn aria-hidden size={22} />
        </span>
      </button>
      {isOpen && <Viewer {...{ id, blob, title }} onClose={() => setOpen(false)} />}
    </>
  );
}
