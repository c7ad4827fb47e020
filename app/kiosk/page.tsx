import type { Metadata } from "next";
import { getLocale, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DeviceApp } from "@/components/kiosk/device-app";
import type { Words } from "@/components/kiosk/language";
import { LOCALES } from "@/lib/platform/i18n/locales";
import { loadMessages } from "@/lib/platform/i18n/messages";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("kiosk"))("title") };
}

/** It carries every language's words, so that a visitor's choice needs no cookie and no reload. */
export default async function KioskPage(): Promise<ReactNode> {
  const words = {} as Words;
  for (const locale of LOCALES) {
    const { common, kiosk } = await loadMessages(locale);
    words[locale] = { common, kiosk };
  }
  return <DeviceApp words={words} usual={await getLocale()} />;
}
