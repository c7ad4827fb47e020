import { type ReactNode, useMemo, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { request } from "@/lib/accounts/client/request";
import type { Directory } from "@/lib/clinic/schema";
import { DeskContext } from "./desk-context";
import { LiveDiary, useLiveRemote } from "./live";
import { VisitSheet } from "./sheets/visit-sheet";
import { idInAddress } from "./use-view";

const loadDirectory = (): Promise<Directory> => request("GET", "/api/v1/clinic");

function Tools({ directory, children }: { directory: Directory; children: ReactNode }): ReactNode {
  const [visitId, openVisit] = useState(() => idInAddress("visit"));
  const tools = useMemo(() => {
    const { sites, rooms, services, practitioners } = directory;
    const named = [...sites, ...rooms, ...services, ...practitioners];
    const names = new Map(named.map(({ id, name }) => [id, name]));
    return { directory, openVisit, nameOf: (id?: string | null) => names.get(id ?? "") ?? "" };
  }, [directory]);

  return (
    <DeskContext value={tools}>
      {children}
      {visitId && <VisitSheet key={visitId} id={visitId} onClose={() => openVisit(undefined)} />}
    </DeskContext>
  );
}

function WithDirectory({ children }: { children: ReactNode }): ReactNode {
  const remote = useLiveRemote(loadDirectory);
  // Names must not stay on a desk's screen once its sign-in has ended.
  if (!remote.value || remote.failure?.code === "signedOut") return <RemoteState remote={remote} />;
  return <Tools directory={remote.value}>{children}</Tools>;
}

/** Gives a page the live set-up and a visit's sheet. Its children render in the browser only. */
export function DeskFrame({ children }: { children: ReactNode }): ReactNode {
  return (
    <LiveDiary>
      <WithDirectory>{children}</WithDirectory>
    </LiveDiary>
  );
}
