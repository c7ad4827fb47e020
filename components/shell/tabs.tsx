import { CalendarDays, HeartPulse, Pill, Settings, Sun, Users } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useSync } from "@/components/record/context";
import { Logo } from "@/components/ui/logo";
import { Link, usePath } from "./navigation";

const TABS = [
  { name: "today", icon: Sun, paths: /^\/today/ },
  { name: "medicines", icon: Pill, paths: /^\/medicines/ },
  { name: "visits", icon: CalendarDays, paths: /^\/visits/ },
  { name: "health", icon: HeartPulse, paths: /^\/(health|calendar|alerts|circle|requests)/ },
  { name: "people", icon: Users, paths: /^\/people/ },
  { name: "settings", icon: Settings, paths: /^\/settings/ },
] as const;

const BAR_CLASS = [
  "sticky bottom-0 z-10 border-t border-line bg-surface pb-[env(safe-area-inset-bottom)]",
  "lg:fixed lg:inset-y-0 lg:left-0 lg:w-[15rem] lg:border-t-0 lg:border-r lg:p-4",
].join(" ");

const TAB_CLASS = [
  "flex min-h-16 flex-col items-center justify-center gap-0.5 px-[2px] text-row text-muted -outline-offset-4",
  "aria-[current]:font-bold aria-[current]:text-brand",
  "lg:min-h-13 lg:flex-row lg:justify-start lg:gap-3 lg:rounded-xl lg:px-3 lg:text-base lg:aria-[current]:bg-soft",
].join(" ");

export function useIsCarer(): boolean {
  return useSync().records.some(({ isOwn }) => !isOwn);
}

export function Tabs(): ReactNode {
  const t = useTranslations("shell.tabs");
  const path = usePath();
  const isCarer = useIsCarer();
  const tabs = TABS.filter(({ name }) => isCarer || name !== "people");
  return (
    <nav aria-label={t("label")} className={BAR_CLASS}>
      <div className="hidden px-3 pt-5 pb-7 text-brand lg:block">
        <Logo />
      </div>
      <ul className="mx-auto flex max-w-2xl flex-wrap lg:flex-col lg:gap-1">
        {tabs.map(({ name, icon: Icon, paths }) => (
          <li key={name} className={isCarer && name === "settings" ? "max-lg:hidden" : "flex-1"}>
            <Link
              href={`/${name}`}
              aria-current={paths.test(path) ? "page" : undefined}
              className={TAB_CLASS}
            >
              <Icon aria-hidden size={26} />
              {t(name)}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
