import { useEffect } from "react";
import { checkPush } from "./push-state";

/** Subscriptions end silently, so this checks at each launch and each return to the app. */
export function PushKeeper(): null {
  useEffect(() => {
    const check = (): void => {
      if (!document.hidden) void checkPush();
    };
    void checkPush();
    addEventListener("online", check);
    document.addEventListener("visibilitychange", check);
    return () => {
      removeEventListener("online", check);
      document.removeEventListener("visibilitychange", check);
    };
  }, []);
  return null;
}
