import { useTranslations } from "next-intl";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useNow } from "@/components/record/use-now";
import { placeOf, useDeviceZone } from "@/components/travel/use-device-zone";
import { dayNumber } from "@/lib/platform/time/days";
import { DAY, instantToWall, MINUTE, offsetAt } from "@/lib/platform/time/zone";
import { shelfOf, type Visit } from "@/lib/visits/visit";

interface VisitWords {
  date: string;
  /** A moment on the visit's own clock, which is named where this device's shows another time. */
  moment(instant: number): string;
  /** As "In 3 days". Null for one that is not to come. */
  countdown: string | null;
  whoAndWhere: string;
}

export function useVisitWords(visit: Visit): VisitWords {
  const t = useTranslations("visits");
  const { start, timeZone, professional, place, clinic } = visit;
  const words = useZoneWords(timeZone);
  const deviceZone = useDeviceZone();
  const now = useNow(MINUTE);
  const { date } = instantToWall(start, timeZone);
  const where = clinic?.service.mode === "video" ? t("byVideo") : place;

  function moment(instant: number): string {
    if (offsetAt(instant, timeZone) === offsetAt(instant, deviceZone)) return words.moment(instant);
    return t("inZone", { moment: words.moment(instant), place: placeOf(timeZone) });
  }

  function countdown(): string | null {
    if (shelfOf(visit, now) !== "upcoming" || clinic?.status === "inConsultation") return null;
    if (now >= visit.end) return null;
    if (start <= now) return t("countdown.now");
    if (start - now < DAY) return t("countdown.within", { duration: words.duration(start - now) });
    return t("countdown.days", { count: Math.max(1, dayNumber(date) - dayNumber(words.today)) });
  }

  return {
    date,
    moment,
    countdown: countdown(),
    whoAndWhere: [professional, where].filter(Boolean).join(" · "),
  };
}
