import { createContext, useContext } from "react";
import { editRoster } from "@/components/setup/roster/requests";
import type { Roster } from "@/lib/clinic/schema";
import { useSaved } from "../context";

export interface OpenRoster {
  id: string;
  /** The account's, which stands in until there is a profile. */
  name: string;
  roster: Roster;
}

export const RosterContext = createContext<OpenRoster | null>(null);

export function useRoster(): OpenRoster {
  const open = useContext(RosterContext);
  if (!open) throw new Error("This needs a RosterEditor around it.");
  return open;
}

/** Saves a change to the open roster, and offers to undo it. */
export function useRosterEdit(): (edit: (roster: Roster) => Roster) => Promise<void> {
  const { id, roster } = useRoster();
  const saved = useSaved();
  return async (edit) => {
    const before = await editRoster(id, roster.timeZone, edit);
    saved(undefined, () => editRoster(id, roster.timeZone, () => before));
  };
}
