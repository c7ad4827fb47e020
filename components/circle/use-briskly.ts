import { useEffect } from "react";

const EVERY_MS = 3000;

/** For a screen on which two people, side by side, wait for each other's tap. */
export function useBriskly(check: () => unknown, isWaiting: boolean = true): void {
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setInterval(() => document.hidden || check(), EVERY_MS);
    return () => clearInterval(timer);
  }, [check, isWaiting]);
}
