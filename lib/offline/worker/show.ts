import { type Locale, matchLocale } from "@/lib/platform/i18n/locales";
import type { DoseNotice, PushMessage } from "@/lib/reminders/message";
import english from "@/messages/en/worker.json";
import portuguese from "@/messages/pt-BR/worker.json";
import { inTurn } from "../notification-turns";
import { worker } from "./scope";

type Words = typeof english;

const WORDS: Record<Locale, Words> = { en: english, "pt-BR": portuguese };

/** What a notification carries for the moment when it is pressed. */
export type NoticeData = Partial<PushMessage["notification"]["data"]> & { path: string };

/** Options that Chrome has and the standard types lack. */
export interface Options extends NotificationOptions {
  data: NoticeData;
  actions?: { action: string; title: string }[];
  renotify?: boolean;
  timestamp?: number;
  vibrate?: number[];
}

export function wordsFor(language: string | undefined): Words {
  return WORDS[matchLocale([language, navigator.language])];
}

export function doseNoticeOf(notification: Notification): (DoseNotice & NoticeData) | null {
  const data = notification.data as NoticeData | null;
  return data?.kind === "dose" ? (data as DoseNotice & NoticeData) : null;
}

export function show(title: string, options: Options): Promise<void> {
  const pictures = { icon: "/icons/icon-192.png", badge: "/icons/badge-96.png" };
  return inTurn(() => worker.registration.showNotification(title, { ...pictures, ...options }));
}
