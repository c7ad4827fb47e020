import type {} from "next-intl";
import type english from "@/messages/en";
import type { Locale } from "./locales";

export type Messages = typeof english;

declare module "next-intl" {
  interface AppConfig {
    Locale: Locale;
    Messages: Messages;
  }
}

const LOADERS: Record<Locale, () => Promise<{ default: Messages }>> = {
  en: () => import("@/messages/en"),
  "pt-BR": () => import("@/messages/pt-BR"),
};

export async function loadMessages(locale: Locale): Promise<Messages> {
  return (await LOADERS[locale]()).default;
}

const FIRST_LOADERS: Record<Locale, () => Promise<{ default: Partial<Messages> }>> = {
  en: () => import("@/messages/en/first"),
  "pt-BR": () => import("@/messages/pt-BR/first"),
};

export async function loadFirstMessages(locale: Locale): Promise<Partial<Messages>> {
  return (await FIRST_LOADERS[locale]()).default;
}
