import { FileUp } from "lucide-react";
import { useTranslations } from "next-intl";
import { type DragEvent, type ReactNode, useState } from "react";
import { buttonClass } from "@/components/ui/button";
import { IMPORT_LIMITS, MEGABYTE } from "@/lib/imports/vocabulary";

const ZONE_CLASS = "flex flex-col items-center gap-3 rounded-2xl border-2 border-dashed px-4 py-8";
const FOCUS_CLASS = "cursor-pointer outline-offset-2 outline-brand has-focus-visible:outline-3";

export function FileDrop({ onFile }: { onFile: (file: File) => void }): ReactNode {
  const t = useTranslations("importing.choose");
  const [isOver, setOver] = useState(false);

  function take(files: FileList | null): void {
    if (files?.[0]) onFile(files[0]);
  }

  function hover(event: DragEvent): void {
    event.preventDefault();
    setOver(true);
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    setOver(false);
    take(event.dataTransfer.files);
  }

  return (
    <div
      onDragOver={hover}
      onDragLeave={() => setOver(false)}
      onDrop={drop}
      className={`${ZONE_CLASS} ${isOver ? "border-brand bg-soft" : "border-control bg-surface"}`}
    >
      <FileUp aria-hidden size={48} strokeWidth={1.5} className="text-brand" />
      <label className={buttonClass({ className: `relative w-full max-w-xs ${FOCUS_CLASS}` })}>
        {t("button")}
        {/* No `accept`: phones grey out files whose type they do not know, and the content decides. */}
        <input type="file" className="sr-only" onChange={(event) => take(event.target.files)} />
      </label>
      <p className="text-muted pointer-coarse:hidden">{t("drop")}</p>
      <p className="text-center text-sm text-muted">
        {t("formats", { megabytes: IMPORT_LIMITS.bytes / MEGABYTE })}
      </p>
    </div>
  );
}
