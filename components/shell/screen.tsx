import { ArrowLeft, LifeBuoy } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef } from "react";
import { InboxLink } from "@/components/inbox/inbox-link";
import { UnlockedBanner } from "@/components/managed/on-demand";
import { IconButton } from "@/components/ui/button";
import { goBack, Link } from "./navigation";
import { RecordBanner } from "./record-banner";
import { SyncBadge } from "./sync-badge";
import { Tabs } from "./tabs";
import { UpdateNotice } from "./update-notice";

interface ScreenProps {
  title: string;
  /** A small line above the title. */
  kicker?: string;
  /** For the browser's tab and history, where `title` holds health data. */
  tabTitle?: string;
  /** A path to fall back on, or what the back button does. Screens on the tab bar have none. */
  back?: string | (() => void);
  /** Makes this a task: the tab bar gives way to these actions, and nothing interrupts. */
  footer?: ReactNode;
  children: ReactNode;
}

// The room at the bottom lets the last row scroll clear of a toast.
const MAIN_CLASS = "mx-auto flex w-full max-w-2xl flex-1 flex-col gap-3 px-4 pt-3 pb-28 lg:pt-8";

function HelpLink(): ReactNode {
  const t = useTranslations("shell");
  return (
    <Link
      href="/help"
      className="flex min-h-11 items-center gap-1.5 rounded-full bg-bad-soft px-3.5 text-[min(1.0625rem,5vw)] font-bold text-bad"
    >
      <LifeBuoy aria-hidden size="1.25em" />
      {t("help")}
    </Link>
  );
}

/** The frame of every patient screen. */
export function Screen({
  title,
  kicker,
  tabTitle = title,
  back,
  footer,
  children,
}: ScreenProps): ReactNode {
  const t = useTranslations("common");
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    document.title = `${tabTitle} · Careloop`;
  }, [tabTitle]);

  // A new screen or step starts at its heading, for eyes and for screen readers.
  useEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, [title]);

  const titleLine = (
    <h1 ref={heading} tabIndex={-1} className="text-2xl font-bold">
      {title}
    </h1>
  );
  const kickerLine = kicker && <p className="min-w-0 text-sm text-muted">{kicker}</p>;

  return (
    <div className={`flex min-h-dvh flex-col ${footer ? "" : "lg:pl-[15rem]"}`}>
      <RecordBanner />
      <UnlockedBanner />
      <main className={MAIN_CLASS}>
        {back ? (
          <header className="mb-1">
            <div className="-ml-3 flex items-center gap-1">
              <IconButton
                icon={ArrowLeft}
                label={t("back")}
                onClick={typeof back === "string" ? () => goBack(back) : back}
              />
              {kickerLine}
            </div>
            {titleLine}
          </header>
        ) : (
          <header className="mb-1 flex min-h-16 flex-wrap items-center justify-between gap-x-2">
            {kicker && <div className="w-full">{kickerLine}</div>}
            <div className="flex-1">{titleLine}</div>
            <div className="flex items-center gap-1">
              <SyncBadge />
              <InboxLink />
              <HelpLink />
            </div>
          </header>
        )}
        {!back && <UpdateNotice />}
        {children}
      </main>
      {footer ? (
        <footer className="sticky bottom-0 border-t border-line bg-page pb-[env(safe-area-inset-bottom)]">
          <div className="mx-auto flex max-w-2xl flex-col gap-2 px-4 py-3">{footer}</div>
        </footer>
      ) : (
        <Tabs />
      )}
    </div>
  );
}
