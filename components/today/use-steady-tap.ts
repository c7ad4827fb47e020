import { useRef } from "react";

const TREMOR_MS = 700;

/**
 * Ignores a tap that follows another at once. After an answer the next medicine moves under the
 * finger, and a shaking hand must not record it unseen.
 */
export function useSteadyTap(): (act: () => unknown) => (tap: { timeStamp: number }) => void {
  const lastTap = useRef(-Infinity);
  return (act) =>
    ({ timeStamp }) => {
      if (timeStamp - lastTap.current < TREMOR_MS) return;
      lastTap.current = timeStamp;
      act();
    };
}
