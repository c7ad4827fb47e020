import { Camera, ImagePlus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ChangeEvent, ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";

const FOCUS_CLASS =
  "relative cursor-pointer outline-offset-2 outline-brand has-focus-visible:outline-3 has-disabled:opacity-50";

interface PhotoSourceProps {
  from: "camera" | "files";
  isBusy: boolean;
  onFile: (file: File) => void;
}

/** A button that opens the camera or the phone's pictures. A desktop has only the second. */
export function PhotoSource({ from, isBusy, onFile }: PhotoSourceProps): ReactNode {
  const t = useTranslations("photos");
  const isCamera = from === "camera";
  const Icon = isCamera ? Camera : ImagePlus;
  const className = `${FOCUS_CLASS} ${isCamera ? "not-any-pointer-coarse:hidden" : ""}`;

  function take({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.[0];
    // Otherwise choosing the same file again would say nothing.
    target.value = "";
    if (file) onFile(file);
  }

  return (
    <label className={buttonClass({ variant: "soft", size: "small", className })}>
      <Icon aria-hidden size="1.2em" />
      {t(from)}
      <input
        type="file"
        accept="image/*"
        capture={isCamera ? "environment" : undefined}
        disabled={isBusy}
        className="sr-only"
        onChange={take}
      />
    </label>
  );
}
