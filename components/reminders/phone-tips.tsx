import { ChevronDown } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RowList } from "@/components/ui/card";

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
  return (
    <RowList>
      {DEVICES.map((device) => (
        <li key={device}>
          <details open={device === "android" && isAndroid} className="group">
            <summary className="flex min-h-14 cursor-pointer list-none items-center justify-between gap-3 rounded-2xl px-4 py-3 font-bold">
              {t(`${device}.title`)}
              <ChevronDown aria-hidden className="text-muted group-open:rotate-180" />
            </summary>
            <ul className="flex list-disc flex-col gap-2 pr-4 pb-4 pl-9 text-sm">
              {TIPS[device].map((tip) => (
                <li key={tip}>{t(tip)}</li>
              ))}
            </ul>
          </details>
        </li>
      ))}
    </RowList>
  );
}
