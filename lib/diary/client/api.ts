import { request } from "@/lib/accounts/client/request";
import type { Appointment, Cancellation, Move, NewAppointment, Step } from "@/lib/booking/schema";
import type { Roster } from "@/lib/clinic/schema";
import type { Page } from "@/lib/platform/http/page";
import type { DeskPatient } from "@/lib/registry/schema";
import type * as Shapes from "../schema";

const API = "/api/v1";
const visitPath = (id: string, part: string): string => `${API}/appointments/${id}/${part}`;

function get<T>(path: string, query: object = {}): Promise<T> {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  return request("GET", `${API}/${path}?${new URLSearchParams(given)}`);
}

export const fetchDiary = (query: Shapes.DiaryQuery): Promise<Shapes.Diary> => get("diary", query);
export const fetchDesk = (siteId?: string): Promise<Shapes.Desk> => get("diary/desk", { siteId });
export const fetchBacklog = (): Promise<Shapes.Backlog> => get("diary/backlog");
export const fetchVisit = (id: string): Promise<Shapes.DeskVisit> => get(`diary/visits/${id}`);
export const fetchPatient = (id: string): Promise<DeskPatient> => get(`patients/${id}/details`);
export const fetchRoster = (id: string): Promise<Roster> => get(`practitioners/${id}/roster`);

export function fetchOpenings(query: Shapes.OpeningQuery): Promise<Page<Shapes.Opening>> {
  return get("walk-ins/openings", query);
}

export function fetchRepeats(plan: Shapes.SeriesPlan): Promise<Page<Shapes.Repeat>> {
  return request("POST", `${API}/series/preview`, plan);
}

export function sendBooking(visit: NewAppointment): Promise<Appointment> {
  return request("POST", `${API}/appointments`, visit);
}

export function sendWalkIn(walkIn: Shapes.WalkIn): Promise<Appointment> {
  return request("POST", `${API}/walk-ins`, walkIn);
}

export function sendSeries(series: Shapes.NewSeries): Promise<Shapes.Series> {
  return request("POST", `${API}/series`, series);
}

export function sendSeriesEnd(id: string, end: Shapes.SeriesCancellation): Promise<Shapes.Series> {
  return request("POST", `${API}/series/${id}/cancel`, end);
}

export function sendMove(id: string, move: Move): Promise<Appointment> {
  return request("POST", visitPath(id, "move"), move);
}

export function sendCancellation(id: string, cancellation: Cancellation): Promise<Appointment> {
  return request("POST", visitPath(id, "cancel"), cancellation);
}

export function sendRestoration(id: string): Promise<Appointment> {
  return request("POST", visitPath(id, "restore"));
}

export function sendStep(id: string, step: Step): Promise<Appointment> {
  return request("PUT", visitPath(id, "status"), step);
}

export function sendAttendance(id: string, attended: boolean): Promise<Appointment> {
  return request("PUT", visitPath(id, "attendance"), { attended });
}

export function sendConfirmation(id: string, start: string): Promise<unknown> {
  return request("POST", visitPath(id, "confirm"), { start });
}
