import { useEffect } from "react";

/** A subscription ends with its session, so a browser that takes pushes renews it after a sign-in. */
export function useStaffPush(): void {
  useEffect(() => {
    if (!("Notification" in window) || Notification.permission !== "granted") return;
    void navigator.serviceWorker?.getRegistration().then(async (registration) => {
      if (registration) await (await import("@/components/reminders/push-state")).checkPush();
    });
  }, []);
}
