import { createContext, useContext } from "react";
import type { Directory } from "@/lib/clinic/schema";

export interface DeskTools {
  directory: Directory;
  /** Of a site, room, service or practitioner. */
  nameOf(id: string | null | undefined): string;
  openVisit(id: string): void;
}

export const DeskContext = createContext<DeskTools | null>(null);

export function useDesk(): DeskTools {
  const desk = useContext(DeskContext);
  if (!desk) throw new Error("This needs a DeskFrame around it.");
  return desk;
}

/** Joins those of some short facts that are there. */
export function facts(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}
