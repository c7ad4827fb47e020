import { useSyncExternalStore } from "react";
import { installation, promptInstall } from "@/lib/offline/installation";

interface Install {
  /** Whether this window is the installed app. */
  isInstalled: boolean;
  /** Shows the browser's install prompt. Null where the browser offers none. */
  install: (() => Promise<void>) | null;
}

export function useInstall(): Install {
  const { installable } = useSyncExternalStore(installation.subscribe, installation.read);
  return {
    isInstalled: matchMedia("(display-mode: standalone)").matches,
    install: installable ? promptInstall : null,
  };
}
