import { CalendarCheck, Pill, Settings, Sun } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Logo } from "@/components/ui/logo";
import { Link, usePath } from "./navigation";

const TABS = [
  { name: "today", icon: Sun },
  { name: "medicines", icon: Pill },
  { name: "calendar", icon: CalendarCheck },
  { name: "settings", icon: Settings },
] as const;

const BAR_CLASS = [
  "sticky bottom-0 z-10 border-t border-line bg-surface pb-[env(safe-area-inset-bottom)]",
  "lg:fixed lg:inset-y-0 lg:left-0 lg:w-[15rem] lg:border-t-0 lg:border-r lg:p-4",
].join(" ");

const TAB_CLASS = [
  "flex min-h-16 flex-col items-center justify-center gap-0.5 px-1 text-row text-muted -outline-offset-4",
  "aria-[current]:font-bold aria-[current]:text-brand",
  "lg:min-h-13 lg:flex-row lg:justify-start lg:gap-3 lg:rounded-xl lg:px-3 lg:text-base lg:aria-[current]:bg-soft",
].join(" ");

export function Tabs(): ReactNode {
  const t = useTranslations("shell.tabs");
  const path = usePath();
  return (
    <nav aria-label={t("label")} className={BAR_CLASS}>
      <div className="hidden px-3 pt-5 pb-7 text-brand lg:block">
        <Logo />
      </div>
      <ul className="mx-auto flex max-w-2xl flex-wrap lg:flex-col lg:gap-1">
        {TABS.map(({ name, icon: Icon }) => (
          <li key={name} className="flex-1">
            <Link
              href={`/${name}`}
              aria-current={path.startsWith(`/${name}`) ? "page" : undefined}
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
