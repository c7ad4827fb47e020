import { createContext, useContext } from "react";
import type { Me } from "@/lib/accounts/me";

export const MeContext = createContext<Me | null>(null);

/** Who is looking at a staff page. */
export function useMe(): Me {
  const me = useContext(MeContext);
  if (!me) throw new Error("This needs a StaffPage around it.");
  return me;
}
