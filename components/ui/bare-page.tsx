import type { ReactNode } from "react";
import { Logo } from "./logo";

/** A page for when there is no record to show. */
export function BarePage({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh max-w-md flex-col items-center justify-center p-4">
      <h1 className="text-brand">
        <Logo />
      </h1>
      {children}
    </main>
  );
}
