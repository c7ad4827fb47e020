import { config } from "@/lib/platform/config/config";
import { DAY, MINUTE } from "@/lib/platform/time/zone";
import { wordsFor } from "../words";
import type { Compose } from "./letter";

const NOTICES = {
  test: { kind: "test", path: "/settings/reminders", life: 5 * MINUTE },
  passwordReset: { kind: "account", path: "/", life: 7 * DAY },
} as const;

type AccountNotice = keyof typeof NOTICES;

/** Notices that say the same to everyone, and that no later event calls off. */
export function composeNotice(notice: AccountNotice): Compose {
  const { kind, path, life } = NOTICES[notice];
  return ({ id: deliveryId, accountId, ringAt, locale }, now) => {
    const expiresAt = ringAt + life;
    if (now >= expiresAt) return "expired";
    const { t, lang } = wordsFor(locale);
    const notification = {
      title: t(`${notice}.title`),
      body: t(`${notice}.body`),
      lang,
      navigate: config.appUrl + path,
      tag: notice,
      data: { kind, accountId, deliveryId },
    };
    return { message: { web_push: 8030, notification }, expiresAt };
  };
}
