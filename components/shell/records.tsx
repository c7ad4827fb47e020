import { lazy, type ReactNode, Suspense, useEffect } from "react";
import { Ringer } from "@/components/alarm/ringer";
import { useSync } from "@/components/record/context";
import { RecordProvider } from "@/components/record/record-provider";
import { VisitWatch } from "@/components/visit-reminders/visit-watch";
import type { Me } from "@/lib/accounts/me";
import { reachableRecords } from "@/lib/offline/records";
import { AllMessages, RecordMessages } from "./language-provider";
import { navigate, useChosenRecord, usePath } from "./navigation";
import { Screens } from "./screens";
import { FirstSync } from "./waiting";

const ViewReporter = lazy(() => import("@/components/people/view-reporter"));

/** Leaves a record that is out of reach, once a sync has confirmed it. */
function useWayOut(accountId: string, wanted: string | null, isMissing: boolean): void {
  const { syncNow } = useSync();
  useEffect(() => {
    if (!isMissing) return;
    let isCurrent = true;
    void syncNow().then(async () => {
      const records = await reachableRecords(accountId);
      if (!isCurrent || records?.some(({ patientId }) => patientId === wanted)) return;
      if (records?.length === 0) return location.replace(`/staff${location.hash}`);
      // Never on to the same screen of another record: a form there would be about the wrong person.
      if (wanted) navigate("/people", { replace: true });
    });
    return () => {
      isCurrent = false;
    };
  }, [accountId, wanted, isMissing, syncNow]);
}

/** Shows the chosen record, and rings for one's own and one's dependants' whichever is shown. */
export function Records({ account }: { account: Me }): ReactNode {
  const { records } = useSync();
  const chosen = useChosenRecord();
  const isAlarmAskedFor = usePath() === "/alarm";
  const open = chosen ? records.find(({ patientId }) => patientId === chosen) : records[0];
  useWayOut(account.id, chosen, !open);
  if (!open) return <FirstSync />;

  const alive = records.filter((record) => record.rings || record === open);
  return alive.map((record) => {
    const isOpen = record === open;
    return (
      <RecordProvider
        key={record.patientId}
        account={account}
        patientId={record.patientId}
        waiting={isOpen && <FirstSync />}
      >
        <RecordMessages>
          {isOpen && <Screens />}
          <Ringer rings={record.rings} isAskedFor={isOpen && isAlarmAskedFor} />
          {record.rings && <VisitWatch />}
          {isOpen && !record.isOwn && (
            <AllMessages>
              <Suspense>
                <ViewReporter />
              </Suspense>
            </AllMessages>
          )}
        </RecordMessages>
      </RecordProvider>
    );
  });
}
