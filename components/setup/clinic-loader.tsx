import { type ReactNode, useCallback } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useMe } from "@/components/accounts/staff/me";
import { useRemote } from "@/components/accounts/use-remote";
import { ClinicContext, fetchClinic } from "./context";

/** Its children are drawn once the set-up is there, so never on the server. */
export function ClinicLoader({ children }: { children: ReactNode }): ReactNode {
  const { roles } = useMe();
  const remote = useRemote(useCallback(() => fetchClinic(roles), [roles]));
  const { value, reload } = remote;
  return (
    <>
      <RemoteState remote={remote} />
      {value && <ClinicContext value={{ ...value, reload }}>{children}</ClinicContext>}
    </>
  );
}
