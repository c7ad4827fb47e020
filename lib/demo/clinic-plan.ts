import { v5 as nameBasedId } from "uuid";
import type { NewRoom, NewRoster, NewService, NewSite, NewSpecialty } from "@/lib/clinic/schema";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";

/** The same in every demo, so that a start which was cut short adds nothing twice. */
export function demoId(key: string): string {
  return nameBasedId(`https://demo.test/${key}`, nameBasedId.URL);
}

export const DEMO_CLINICIANS = ["doctor", "nurse", "therapist"] as const;
export type DemoClinician = (typeof DEMO_CLINICIANS)[number];

const [MAIN, ANNEX] = [demoId("main"), demoId("annex")];
const ANNEX_DAYS = ["tue", "thu"];

export const SITES: Omit<NewSite, "timeZone">[] = [
  {
    id: MAIN,
    name: "Example Health Centre",
    address: "1 Example Street, Sampletown",
    phone: "+44 20 7946 0000",
    latitude: 51.5079,
    longitude: -0.0877,
    hours: WEEKDAYS.map((weekday) => ({ weekday, from: "07:00", to: "22:00" })),
  },
  {
    id: ANNEX,
    name: "Sample Park Surgery",
    address: "20 Sample Park, Sampletown",
    phone: "+44 20 7946 0001",
    latitude: 51.5313,
    longitude: -0.157,
    hours: WEEKDAYS.slice(0, 5).map((weekday) => ({ weekday, from: "08:00", to: "18:00" })),
  },
];

export const ROOMS: NewRoom[] = [
  { id: demoId("room/doctor"), siteId: MAIN, name: "Room 1" },
  { id: demoId("room/therapist"), siteId: MAIN, name: "Room 2" },
  { id: demoId("room/nurse"), siteId: MAIN, name: "Treatment room" },
  { id: demoId("room/annex"), siteId: ANNEX, name: "Garden room" },
];

export const SPECIALTIES: NewSpecialty[] = [
  { id: demoId("general"), name: "General practice", field: "general" },
  { id: demoId("skin"), name: "Dermatology", field: "dermatology" },
  { id: demoId("nursing"), name: "Nursing", field: null },
  { id: demoId("physio"), name: "Physiotherapy", field: "orthopaedics" },
];

function service(key: string, specialty: string, fields: NewService): NewService & { id: string } {
  return { ...fields, id: demoId(`service/${key}`), specialtyId: demoId(specialty) };
}

/** By who gives them. Each one's first is their commonest. */
export const SERVICES = {
  doctor: [
    service("consultation", "general", {
      name: "Consultation",
      minutes: 20,
      price: "40",
      preparation: "Bring the list of your medicines.",
    }),
    service("video", "general", {
      name: "Video consultation",
      minutes: 20,
      price: "30",
      mode: "video",
    }),
    service("check-up", "general", {
      name: "Yearly check-up",
      minutes: 40,
      stepMinutes: 20,
      noticeHours: 24,
      price: "75",
      recallMonths: 12,
    }),
    service("skin", "skin", {
      name: "Skin check",
      minutes: 30,
      bufferMinutes: 10,
      price: "60",
      booking: "request",
    }),
  ],
  nurse: [
    service("blood", "nursing", {
      name: "Blood test",
      minutes: 15,
      bufferMinutes: 5,
      price: "15",
      preparation: "Bring the form that your doctor gave you, and wear loose sleeves.",
    }),
    service("vaccine", "nursing", { name: "Vaccination", minutes: 20 }),
    service("dressing", "nursing", { name: "Wound dressing", minutes: 20, booking: "staffOnly" }),
  ],
  therapist: [
    service("physio", "physio", {
      name: "Physiotherapy session",
      minutes: 45,
      bufferMinutes: 15,
      price: "50",
      preparation: "Wear clothes that you can move in.",
    }),
  ],
};

export const PROFILES = {
  doctor: { title: "Family doctor", specialtyId: demoId("general") },
  nurse: { title: "Practice nurse", specialtyId: demoId("nursing") },
  therapist: { title: "Physiotherapist", specialtyId: demoId("physio") },
};

/** Every day is covered, and a demo that starts in the evening gets a late surgery that day. */
export function rosterOf(who: DemoClinician, timeZone: string, lateOn: string | null): NewRoster {
  const own = { siteId: MAIN, roomId: demoId(`room/${who}`) };
  const annex = { siteId: ANNEX, roomId: demoId("room/annex") };
  return {
    timeZone,
    serviceIds: SERVICES[who].map(({ id }) => id),
    weekly: WEEKDAYS.map((weekday) => {
      const isAway = who === "therapist" && ANNEX_DAYS.includes(weekday);
      return { weekday, from: "08:00", to: "17:00", ...(isAway ? annex : own) };
    }),
    breaks: WEEKDAYS.map((weekday) => {
      const isFirst = who !== "nurse";
      return { weekday, from: isFirst ? "13:00" : "14:00", to: isFirst ? "14:00" : "15:00" };
    }),
    exceptions: lateOn ? [{ date: lateOn, from: "13:00", to: "22:00", ...own }] : [],
  };
}
