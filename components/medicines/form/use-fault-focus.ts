import { type RefObject, useEffect, useRef, useState } from "react";

interface FaultFocus {
  formRef: RefObject<HTMLFormElement | null>;
  /** Faults stay out of sight until the person has tried to go on. */
  hasTried: boolean;
  showFaults(): void;
}

/** Moves the focus to the control of the first error, each time the form is turned back. */
export function useFaultFocus(isTurnedBack: boolean = false): FaultFocus {
  const formRef = useRef<HTMLFormElement>(null);
  const [tries, setTries] = useState(Number(isTurnedBack));
  useEffect(() => {
    if (tries === 0) return;
    // After the screen has put the focus on its heading, and a folded part has opened.
    const timer = setTimeout(() => {
      const holder = formRef.current?.querySelector("p[role=alert]")?.parentElement;
      const control = holder?.querySelector<HTMLElement>("input, select, textarea, button");
      control?.focus({ preventScroll: true });
      control?.scrollIntoView({ block: "center" });
    });
    return () => clearTimeout(timer);
  }, [tries]);
  return { formRef, hasTried: tries > 0, showFaults: () => setTries(tries + 1) };
}
