import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui/disclosure";

const TIPS = {
  android: ["android.battery", "android.sleep", "android.sound"],
  apple: ["apple.install", "apple.focus", "apple.buttons"],
  computer: ["computer.running", "computer.https"],
} as const;

const DEVICES = ["android", "apple", "computer"] as const;

/** What can hold a reminder back that no web page can see or change. */
export function PhoneTips(): ReactNode {
  const t = useTranslations("reminders.tips");
  const isAndroid = navigator.userAgent.includes("Android");
  return DEVICES.map((device) => (
    <Disclosure
      key={device}
      title={t(`${device}.title`)}
      startsOpen={device === "android" && isAndroid}
    >
      <ul className="flex list-disc flex-col gap-2 pl-5 text-sm">
        {TIPS[device].map((tip) => (
          <li key={tip}>{t(tip)}</li>
        ))}
      </ul>
    </Disclosure>
  ));
}
