import { useTranslations } from "next-intl";
import { type CSSProperties, type ReactNode, useEffect, useRef } from "react";
import { TONE_CLASSES } from "@/components/ui/badge";
import type { Landing } from "@/lib/diary/landing";

/** What speaks against a place, or that it is free. */
export function useLandingText(): (landing: Landing) => string {
  const t = useTranslations("diary.landing");
  return ({ isSame, obstacle, caution }) => t(isSame ? "same" : (obstacle ?? caution ?? "free"));
}

interface GhostProps {
  landing: Landing;
  time: string;
  style: CSSProperties;
  staysInView?: boolean;
}

/** Where a visit that is being moved would land. */
export function Ghost({ landing, time, style, staysInView }: GhostProps): ReactNode {
  const describe = useLandingText();
  const element = useRef<HTMLDivElement>(null);
  const warning = landing.caution ? "warn" : "ok";
  const tone = landing.isSame ? "plain" : landing.obstacle ? "bad" : warning;

  useEffect(() => {
    if (staysInView) element.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [staysInView, time]);

  return (
    <div
      ref={element}
      aria-hidden
      style={style}
      className={`pointer-events-none absolute min-h-6 scroll-mt-24 scroll-ml-14 overflow-hidden rounded-lg border-2 border-current px-2 text-xs shadow-lg ${TONE_CLASSES[tone]}`}
    >
      <span className="text-sm font-bold">{time}</span> {describe(landing)}
    </div>
  );
}
