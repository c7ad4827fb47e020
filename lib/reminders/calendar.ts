import ICAL from "ical.js";

const EVENT_MINUTES = 5;

export interface CalendarRequest {
  patientId: string;
  /** When doses are due. The file says nothing else about them, since calendars get shared. */
  moments: readonly number[];
  text: string;
  url: string;
  now: number;
}

export function utc(instant: number): ICAL.Time {
  return ICAL.Time.fromJSDate(new Date(instant), true);
}

export function component(
  name: string,
  properties: Record<string, string | object>,
): ICAL.Component {
  const made = new ICAL.Component(name);
  for (const [key, value] of Object.entries(properties)) made.addPropertyWithValue(key, value);
  return made;
}

/** An iCalendar file with an alarm at each moment. */
export function calendarFile({ patientId, moments, text, url, now }: CalendarRequest): string {
  const calendar = component("vcalendar", { version: "2.0", prodid: "-//Careloop//Reminders//EN" });
  for (const moment of new Set(moments)) {
    const event = component("vevent", {
      // The same in every file, so that importing a newer one doubles nothing.
      uid: `${moment}-${patientId}@careloop`,
      dtstamp: utc(now),
      dtstart: utc(moment),
      duration: new ICAL.Duration({ minutes: EVENT_MINUTES }),
      summary: text,
      url,
      transp: "TRANSPARENT",
    });
    const alarm = { action: "DISPLAY", description: text, trigger: ICAL.Duration.fromSeconds(0) };
    event.addSubcomponent(component("valarm", alarm));
    calendar.addSubcomponent(event);
  }
  return `${calendar.toString()}\r\n`;
}
