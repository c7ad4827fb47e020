import { toAppointment } from "@/lib/booking/server/rows";
import { readSetup } from "@/lib/clinic/server/setup";
import { toOutsideVisit } from "@/lib/elsewhere/server/rows";
import { auditListing } from "@/lib/platform/audit/audit";
import { config } from "@/lib/platform/config/config";
import { hashToken } from "@/lib/platform/crypto/tokens";
import { db } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";
import { matchLocale } from "@/lib/platform/i18n/locales";
import { loadMessages } from "@/lib/platform/i18n/messages";
import { DAY, MINUTE } from "@/lib/platform/time/zone";
import { visitCalendar } from "../calendar";
import { allVisits, type Visit } from "../visit";
import { LIVE, showsDetails, WITH_RIGHTS } from "./feeds";

const PAST_DAYS = 90;
const MAX_OF_A_KIND = 500;
const NOTE_READING_MS = 5 * MINUTE;

async function readVisits(patientId: string, now: number): Promise<Visit[]> {
  const where = { patientId, start: { gt: new Date(now - PAST_DAYS * DAY) } };
  const page = { orderBy: { start: "asc" }, take: MAX_OF_A_KIND } as const;
  const booked = await db().appointment.findMany({ where, ...page });
  const others = await db().outsideVisit.findMany({ where: { ...where, removed: false }, ...page });
  const setup = await readSetup(db());
  return allVisits(
    booked.map((row) => toAppointment(setup, row)),
    others.map(toOutsideVisit),
  );
}

/** Answers a calendar app. The key is all that it has, and one that has ended is like none. */
export async function readFeed(key: string, now: number = Date.now()): Promise<string> {
  const where = { ...LIVE, keyHash: hashToken(key) };
  const feed = await db().calendarFeed.findFirst({ where, include: WITH_RIGHTS });
  if (!feed) throw notFound("feed");
  const { id, patientId, accountId, link, lastReadAt } = feed;
  if (link) await auditListing(db(), { accountId, via: "token" }, "feeds:read", [patientId]);
  if (!lastReadAt || now - lastReadAt.getTime() > NOTE_READING_MS) {
    await db().calendarFeed.updateMany({ where: { id }, data: { lastReadAt: new Date(now) } });
  }

  const { calendar } = (await loadMessages(matchLocale([feed.account.locale]))).visits;
  return visitCalendar(await readVisits(patientId, now), {
    withDetails: showsDetails(feed),
    plainTitle: calendar.plainTitle,
    feedName: calendar.feedName,
    whose: link ? feed.patient.name : undefined,
    appUrl: config.appUrl,
    patientId,
    now,
  });
}
