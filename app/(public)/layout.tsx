import { NextIntlClientProvider } from "next-intl";
import { getMessages } from "next-intl/server";
import type { ReactNode } from "react";
import { LanguageSwitch } from "@/components/accounts/language-switch";
import { buttonClass } from "@/components/ui/button";
import { Logo } from "@/components/ui/logo";

export default async function PublicLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const { auth, common } = await getMessages();
  return (
    <NextIntlClientProvider messages={{ auth, common }}>
      <header className="mx-auto flex max-w-5xl flex-wrap items-center justify-between gap-x-2 py-3 pr-2 pl-4 sm:px-6 sm:py-5">
        <Logo className="text-brand" />
        <LanguageSwitch className={buttonClass({ variant: "quiet", size: "small" })} />
      </header>
      <main className="px-4 pt-3 pb-12 sm:pt-6">{children}</main>
    </NextIntlClientProvider>
  );
}
