import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ComponentProps, type ReactNode, useId } from "react";
import { IconButton } from "./button";

function showModal(dialog: HTMLDialogElement | null): () => void {
  const opener = document.activeElement;
  dialog?.showModal();
  // The browser gives focus back only to a dialog that is closed, not to one that is removed.
  return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
}

/** The browser's own modal dialog, open for as long as it is rendered. */
export function Modal(props: ComponentProps<"dialog">): ReactNode {
  return <dialog ref={showModal} {...props} />;
}

const SHEET_CLASS = [
  "mx-auto mt-auto max-h-[92dvh] w-full max-w-xl rounded-t-3xl bg-page text-ink",
  "sm:my-auto sm:rounded-3xl",
].join(" ");

interface SheetProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** A small task over the screen: from the bottom on a phone, centred on a desktop. */
export function Sheet({ title, onClose, children }: SheetProps): ReactNode {
  const t = useTranslations("common");
  const id = useId();
  return (
    <Modal
      aria-labelledby={id}
      className={SHEET_CLASS}
      onClose={(event) => event.target === event.currentTarget && onClose()}
    >
      <div className="flex flex-col gap-4 p-4 pb-6 sm:p-6">
        <div className="flex items-start justify-between gap-2">
          <h2 id={id} className="min-w-0 pt-2 text-xl font-bold">
            {title}
          </h2>
          <IconButton icon={X} label={t("close")} onClick={onClose} />
        </div>
        {children}
      </div>
    </Modal>
  );
}
