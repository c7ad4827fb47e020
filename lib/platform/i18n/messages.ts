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

interface Tree {
  [key: string]: string | Tree;
}

const VOICE_LOADERS: Record<Locale, () => Promise<{ default: Tree }>> = {
  en: () => import("@/messages/voices/carer.en.json"),
  "pt-BR": () => import("@/messages/voices/carer.pt-BR.json"),
};

function overlaid(base: Tree, over: Tree): Tree {
  const entries = Object.entries(base).map(([key, value]) => {
    const other = over[key] ?? value;
    const isBranch = typeof value !== "string" && typeof other !== "string" && other !== value;
    return [key, isBranch ? overlaid(value, other) : other];
  });
  return Object.fromEntries(entries);
}

/** Replaces the messages that speak to the patient with ones that speak about them. */
export async function inCarersVoice(
  messages: Partial<Messages>,
  locale: Locale,
): Promise<Partial<Messages>> {
  return overlaid(messages as Tree, (await VOICE_LOADERS[locale]()).default) as Partial<Messages>;
}
