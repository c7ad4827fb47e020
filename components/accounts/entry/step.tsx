import { type ReactNode, useEffect, useRef } from "react";

interface StepProps {
  title: string;
  text?: string;
  /** This step takes the place of a form, so focus has to move to it. */
  follows?: boolean;
  children?: ReactNode;
}

/** One screen on the way in. */
export function Step({ title, text, follows, children }: StepProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (!follows) return;
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, [follows, title]);

  return (
    <div className="mx-auto flex w-full max-w-md flex-col gap-5">
      <div className="flex flex-col gap-2">
        <h1 ref={heading} tabIndex={-1} className="text-2xl font-bold">
          {title}
        </h1>
        {text && <p className="text-muted">{text}</p>}
      </div>
      {children}
    </div>
  );
}

export function StepLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <a href={href} className="link -my-1 flex min-h-11 items-center self-center text-center">
      {children}
    </a>
  );
}
