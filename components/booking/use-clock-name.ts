import { useTranslations } from "next-intl";
import { placeOf, useDeviceZone } from "@/components/travel/use-device-zone";
import { offsetAt } from "@/lib/platform/time/zone";

/** Adds the name of a zone's clock to the words for an instant, where this device's differs. */
export function useClockName(zone: string): (words: string, instant: number) => string {
  const t = useTranslations("visits");
  const here = useDeviceZone();
  return (words, instant) =>
    offsetAt(instant, zone) === offsetAt(instant, here)
      ? words
      : t("inZone", { moment: words, place: placeOf(zone) });
}
