"use client";

import { BookMarked, CircleUserRound, LogOut, Pill, Stethoscope, Users } from "lucide-react";
import { useTranslations } from "next-intl";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Logo } from "@/components/ui/logo";
import { ToastProvider } from "@/components/ui/toast";
import { leave } from "@/lib/accounts/client/sign-in";
import type { Me } from "@/lib/accounts/me";
import { FailureNotice } from "../form/failure";
import { useTask } from "../form/use-task";
import { LanguageSwitch } from "../language-switch";

const ITEM_CLASS =
  "flex min-h-11 items-center gap-3 rounded-xl px-3 text-left outline-on-deep hover:bg-on-deep/10";

function Navigation({ me }: { me: Me }): ReactNode {
  const t = useTranslations("account.staff");
  const path = usePathname();
  const isAdmin = me.roles.includes("admin");
  const places = [
    { href: "/staff", icon: CircleUserRound, label: t("account"), shown: true },
    { href: "/admin/people", icon: Users, label: t("people"), shown: isAdmin },
    { href: "/admin/catalog/medicines", icon: BookMarked, label: t("catalog"), shown: isAdmin },
    { href: "/admin/catalog/conditions", icon: Stethoscope, label: t("icd"), shown: isAdmin },
    { href: "/today", icon: Pill, label: t("medicines"), shown: me.patientId !== null },
  ];
  return (
    <nav className="flex flex-wrap gap-1 md:flex-col">
      {places
        .filter(({ shown }) => shown)
        .map(({ href, icon: Icon, label }) => (
          <a
            key={href}
            href={href}
            aria-current={href === path ? "page" : undefined}
            className={`${ITEM_CLASS} aria-[current]:bg-on-deep/15 aria-[current]:font-bold`}
          >
            <Icon aria-hidden size="1.2em" />
            {label}
          </a>
        ))}
    </nav>
  );
}

interface StaffFrameProps {
  me: Me;
  title: string;
  text: string;
  children: ReactNode;
}

export function StaffFrame({ me, title, text, children }: StaffFrameProps): ReactNode {
  const t = useTranslations("account.staff");
  const { ready, failure, run } = useTask();
  return (
    <div className="dense flex min-h-dvh flex-col md:flex-row">
      <ToastProvider>
        <header className="flex flex-none flex-col gap-1 bg-deep p-3 text-on-deep md:sticky md:top-0 md:h-dvh md:w-60">
          <Logo className="px-3 py-2 md:py-5" />
          <Navigation me={me} />
          <div className="mt-auto flex flex-wrap gap-1 border-t border-on-deep/20 pt-1 md:flex-col">
            <LanguageSwitch signedIn className={ITEM_CLASS} />

            <button
              type="button"
              disabled={!ready}
              className={ITEM_CLASS}
              onClick={() => run(() => leave(me.id))}
            >
              <LogOut aria-hidden size="1.2em" />
              {t("signOut")}
            </button>
          </div>
        </header>
        <main className="flex max-w-6xl min-w-0 flex-1 flex-col gap-4 p-4 md:p-7">
          <FailureNotice failure={failure} />
          <div>
            <h1 className="text-2xl font-bold">{title}</h1>
            <p className="mt-1 text-muted">{text}</p>
          </div>
          {children}
        </main>
      </ToastProvider>
    </div>
  );
}
