import { type ReactNode, useEffect, useRef } from "react";
import { Logo } from "@/components/ui/logo";
import { LanguageButtons } from "./language";

/** Large type, and no link to anywhere. */
export function Frame({ site, children }: { site?: string; children: ReactNode }): ReactNode {
  return (
    <div className="roomy flex min-h-dvh touch-manipulation flex-col select-none">
      <header className="flex flex-wrap items-center justify-between gap-3 px-4 pt-4 sm:px-8">
        <div className="flex flex-wrap items-center gap-x-4 text-brand">
          <Logo />
          <p className="text-sm text-muted">{site}</p>
        </div>
        <LanguageButtons />
      </header>
      <main className="mx-auto flex w-full max-w-3xl flex-1 flex-col justify-center gap-5 p-4">
        {children}
      </main>
    </div>
  );
}

/** A step starts at its heading, for screen readers, and so that a scanner's Enter presses nothing. */
export function Heading({ children }: { children: string }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  return (
    <h1 ref={heading} tabIndex={-1} className="text-center text-3xl font-bold">
      {children}
    </h1>
  );
}
