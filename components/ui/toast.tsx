import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import {
  createContext,
  type MouseEvent,
  type ReactNode,
  useContext,
  useEffect,
  useState,
} from "react";

export interface Toast {
  text: string;
  undo?: () => unknown;
}

const SHOWN_MS = 12_000;
const ACTION_CLASS =
  "flex min-h-11 min-w-11 items-center justify-center rounded-xl outline-on-deep";

const ShowToast = createContext<(toast: Toast) => void>(() => {
  throw new Error("useToast needs a ToastProvider");
});

/** Says what was just done, and offers to undo it. */
export function useToast(): (toast: Toast) => void {
  return useContext(ShowToast);
}

export function ToastProvider({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations("common");
  const [toast, setToast] = useState<Toast | null>(null);

  useEffect(() => {
    const timer = setTimeout(() => setToast(null), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [toast]);

  function undo(event: MouseEvent): void {
    // A toast can appear under the finger. The second half of a double tap must not undo the first.
    if (event.detail > 1) return;
    setToast(null);
    toast?.undo?.();
  }

  return (
    <ShowToast value={setToast}>
      {children}
      <div
        role="status"
        className="pointer-events-none fixed inset-x-3 bottom-24 z-30 mx-auto max-w-lg lg:bottom-6"
      >
        {toast && (
          <div className="pointer-events-auto flex items-center gap-1 rounded-2xl border border-control bg-deep py-1.5 pr-1.5 pl-4 text-on-deep shadow-lg">
            <p className="min-w-0 flex-1 py-1 text-sm">{toast.text}</p>
            {toast.undo && (
              <button
                type="button"
                onClick={undo}
                className={`${ACTION_CLASS} px-3 font-bold underline`}
              >
                {t("undo")}
              </button>
            )}
            <button
              type="button"
              aria-label={t("close")}
              onClick={() => setToast(null)}
              className={ACTION_CLASS}
            >
              <X aria-hidden />
            </button>
          </div>
        )}
      </div>
    </ShowToast>
  );
}
