import { useTranslations } from "next-intl";
import { useClockName } from "@/components/booking/use-clock-name";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useNow } from "@/components/record/use-now";
import { capitalise } from "@/components/ui/use-time-words";
import { dayNumber } from "@/lib/platform/time/days";
import { DAY, instantToWall, MINUTE } from "@/lib/platform/time/zone";
import { shelfOf, type Visit } from "@/lib/visits/visit";

interface VisitWords {
  date: string;
  /** A moment on the visit's own clock, which is named where this device's shows another time. */
  moment(instant: number): string;
  /** Its start, short enough for one line of a list. */
  brief: string;
  /** As "In 3 days". Null for one that is not to come. */
  countdown: string | null;
  whoAndWhere: string;
}

export function useVisitWords(visit: Visit): VisitWords {
  const t = useTranslations("visits");
  const common = useTranslations("common");
  const { start, timeZone, professional, place, clinic } = visit;
  const words = useZoneWords(timeZone);
  const named = useClockName(timeZone);
  const now = useNow(MINUTE);
  const { date, time } = instantToWall(start, timeZone);
  const where = clinic?.service.mode === "video" ? t("byVideo") : place;
  const daysAway = dayNumber(date) - dayNumber(words.today);

  function briefDay(): string {
    const needsYear = daysAway < 0 && date.slice(0, 4) !== words.today.slice(0, 4);
    if (Math.abs(daysAway) <= 1 || needsYear) return words.day(date);
    return capitalise(words.date(date, "short"));
  }

  function countdown(): string | null {
    if (shelfOf(visit, now) !== "upcoming" || clinic?.status === "inConsultation") return null;
    if (now >= visit.end) return null;
    if (start <= now) return t("countdown.now");
    if (start - now < DAY) return t("countdown.within", { duration: words.duration(start - now) });
    return t("countdown.days", { count: Math.max(1, daysAway) });
  }

  return {
    date,
    moment: (instant) => named(words.moment(instant), instant),
    brief: named(common("dayAtTime", { day: briefDay(), time }), start),
    countdown: countdown(),
    whoAndWhere: [professional, where].filter(Boolean).join(" · "),
  };
}
