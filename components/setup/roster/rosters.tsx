"use client";

import { UserRoundPlus } from "lucide-react";
import { useTranslations } from "next-intl";
import { useSearchParams } from "next/navigation";
import { type ReactNode, useCallback, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useMe } from "@/components/accounts/staff/me";
import { useRemote } from "@/components/accounts/use-remote";
import { LiveDiary } from "@/components/diary/live";
import { useDeviceZone } from "@/components/travel/use-device-zone";
import { SelectField } from "@/components/ui/field";
import { EmptyState } from "@/components/ui/states";
import { fetchRoster } from "@/components/setup/roster/requests";
import { holds, isClinician } from "@/lib/platform/access/policy";
import { ClinicLoader } from "../clinic-loader";
import { useClinic } from "../context";
import { HitVisits } from "../hits/hit-visits";
import { inUse } from "../lists";
import { NextStep } from "../next-step";
import { RosterContext } from "./context";
import { Departures } from "./departures";
import { Profile } from "./profile";
import { NoServicesNotice, ServicesGiven } from "./services-given";
import { Week } from "./week";

function RosterEditor({ id, name }: { id: string; name: string }): ReactNode {
  const { directory } = useClinic();
  const here = useDeviceZone();
  // Every save reads the directory again, and so the roster too.
  const remote = useRemote(
    useCallback(
      () => fetchRoster(id, inUse(directory.sites)[0]?.timeZone ?? here),
      [id, directory, here],
    ),
  );
  return (
    <>
      <RemoteState remote={remote} />
      {remote.value && (
        <RosterContext value={{ id, name, roster: remote.value }}>
          <HitVisits practitionerId={id} />
          <NoServicesNotice />
          <Week />
          <div className="grid items-start gap-4 lg:grid-cols-3">
            <Departures />
            <ServicesGiven />
            <Profile />
          </div>
        </RosterContext>
      )}
    </>
  );
}

function AnybodysRoster(): ReactNode {
  const t = useTranslations("setup.roster");
  const me = useMe();
  const clinicians = useClinic().staff.filter(({ jobs }) => isClinician(jobs));
  const [wanted, setWanted] = useState(useSearchParams().get("id") ?? me.id);
  const person = clinicians.find(({ id }) => id === wanted) ?? clinicians[0];

  function choose(id: string): void {
    setWanted(id);
    history.replaceState(null, "", `?id=${id}`);
  }

  return (
    <>
      <NextStep here="/staff/roster" />
      {person ? (
        <>
          <SelectField
            label={t("whose")}
            className="max-w-sm"
            value={person.id}
            onChange={({ target }) => choose(target.value)}
          >
            {clinicians.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </SelectField>
          <RosterEditor key={person.id} id={person.id} name={person.name} />
        </>
      ) : (
        <EmptyState icon={UserRoundPlus} title={t("nobody")} text={t("nobodyText")} />
      )}
    </>
  );
}

export function Rosters(): ReactNode {
  const { id, name, roles } = useMe();
  return (
    <LiveDiary>
      <ClinicLoader>
        {holds(roles, "clinic:setUp") ? <AnybodysRoster /> : <RosterEditor {...{ id, name }} />}
      </ClinicLoader>
    </LiveDiary>
  );
}
