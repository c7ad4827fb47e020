"use client";

import { MapPin, Plus, TabletSmartphone } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { useBriskly } from "@/components/circle/use-briskly";
import { SetUpLink } from "@/components/clinic/set-up-link";
import { useDirectory } from "@/components/clinic/use-directory";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/states";
import { request } from "@/lib/accounts/client/request";
import type { Device, Pairing } from "@/lib/devices/schema";
import type { Page } from "@/lib/platform/http/page";
import { DeviceRow } from "./device-row";
import { NewDeviceSheet } from "./new-device-sheet";
import { PairingSheet } from "./pairing-sheet";

const load = (): Promise<Page<Device>> => request("GET", "/api/v1/devices");

export function Devices(): ReactNode {
  const t = useTranslations("kiosk.devices");
  const directory = useDirectory();
  const devices = useRemote(load);
  const [isAdding, setAdding] = useState(false);
  const [pairing, setPairing] = useState<Pairing | null>(null);
  useBriskly(devices.reload, pairing !== null);
  if (!directory.value) return <RemoteState remote={directory} />;
  if (!devices.value) return <RemoteState remote={devices} />;

  const { sites } = directory.value;
  const openSites = sites.filter(({ isArchived }) => !isArchived);
  const { items } = devices.value;
  if (openSites.length === 0 && items.length === 0) {
    return (
      <EmptyState icon={MapPin} title={t("noSite")} text={t("noSiteText")}>
        <SetUpLink />
      </EmptyState>
    );
  }

  function show(next: Pairing | null): void {
    setAdding(false);
    setPairing(next);
    devices.reload();
  }

  return (
    <>
      <Button size="small" icon={Plus} className="self-start" onClick={() => setAdding(true)}>
        {t("add")}
      </Button>
      <RemoteState remote={devices} />
      {items.length === 0 ? (
        <EmptyState icon={TabletSmartphone} title={t("none")} text={t("noneText")} />
      ) : (
        <RowList>
          {items.map((device) => (
            <DeviceRow
              key={device.id}
              device={device}
              site={sites.find(({ id }) => id === device.siteId)?.name}
              onRenewed={show}
              onRevoked={devices.reload}
            />
          ))}
        </RowList>
      )}
      {isAdding && <NewDeviceSheet sites={openSites} onMade={show} onClose={() => show(null)} />}
      {pairing && (
        <PairingSheet
          pairing={pairing}
          isPaired={items.some(({ id, pairedAt }) => id === pairing.id && pairedAt)}
          onClose={() => show(null)}
        />
      )}
    </>
  );
}
