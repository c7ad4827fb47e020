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
