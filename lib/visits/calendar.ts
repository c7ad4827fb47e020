import type ICAL from "ical.js";
import { component, utc } from "@/lib/reminders/calendar";
import { shelfOf, type Visit } from "./visit";

export interface CalendarOptions {
  /** Without them, an event says only that there is a visit, and when. */
  withDetails: boolean;
  /** What an event is called without details. */
  plainTitle: string;
  /** The patient's name, for a carer's calendar. It is a detail. */
  whose?: string;
  /** Makes it a feed. */
  feedName?: string;
  appUrl: string;
  patientId: string;
  now: number;
}

/** ical.js escapes line feeds, and would let a lone CR or another control character through. */
function plain(text: string): string {
  return text.replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n").replace(/[^\P{Cc}\n\t]/gu, "");
}

function statusOf(visit: Visit, now: number): string {
  if (shelfOf(visit, now) === "calledOff") return "CANCELLED";
  return visit.clinic?.status === "requested" ? "TENTATIVE" : "CONFIRMED";
}

function detailsOf(visit: Visit, whose?: string): Record<string, string> {
  const what = [visit.title, visit.professional].filter(Boolean).join(", ");
  const location = [visit.place, visit.address].filter(Boolean).join(", ");
  return {
    summary: plain(whose ? `${whose}: ${what}` : what),
    ...(location && { location: plain(location) }),
  };
}

function eventOf(visit: Visit, options: CalendarOptions): ICAL.Component {
  const { withDetails, plainTitle, whose, appUrl, patientId, now } = options;
  return component("vevent", {
    // One UID for life and a rising SEQUENCE make a calendar replace its copy, not add one.
    uid: `${visit.id}@careloop`,
    sequence: String(visit.revision),
    dtstamp: utc(now),
    dtstart: utc(visit.start),
    dtend: utc(visit.end),
    status: statusOf(visit, now),
    url: `${appUrl}/visits/view?id=${visit.id}&for=${patientId}`,
    ...(withDetails ? detailsOf(visit, whose) : { summary: plainTitle }),
  });
}

/** Visits as iCalendar. It has no alarms, since a stale copy would ring at a visit's old time. */
export function visitCalendar(visits: readonly Visit[], options: CalendarOptions): string {
  const calendar = component("vcalendar", { version: "2.0", prodid: "-//Careloop//Visits//EN" });
  if (options.feedName) {
    calendar.addPropertyWithValue("x-wr-calname", options.feedName);
    calendar.addPropertyWithValue("x-published-ttl", "PT1H");
  }
  for (const visit of visits) calendar.addSubcomponent(eventOf(visit, options));
  return `${calendar.toString()}\r\n`;
}
