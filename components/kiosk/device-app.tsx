"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { type Remote, useRemote } from "@/components/accounts/use-remote";
import { Loading } from "@/components/ui/states";
import { failureOf, request } from "@/lib/accounts/client/request";
import type { OwnDevice } from "@/lib/devices/schema";
import { BoardScreen } from "./board-screen";
import { Kiosk } from "./check-in/kiosk";
import { KioskFailure } from "./failure";
import { Frame, Heading } from "./frame";
import { Language, type Languages } from "./language";
import { PairForm } from "./pair-form";
import { useWakeLock } from "./use-wake-lock";

/** Nobody attends to the device, so it finds out by itself that it was revoked or is online again. */
const CHECK_EVERY_MS = 30_000;

type Standing = OwnDevice | "unpaired";

async function load(): Promise<Standing> {
  return request<OwnDevice>("GET", "/api/v1/device").catch((error: unknown) => {
    if (failureOf(error).code === "notPaired") return "unpaired";
    throw error;
  });
}

function NotReady({ remote: { value, failure, reload } }: { remote: Remote<Standing> }): ReactNode {
  const t = useTranslations();
  if (value) return <PairForm onPaired={reload} />;
  return (
    <>
      <Heading>{t("kiosk.title")}</Heading>
      {failure ? <KioskFailure failure={failure} /> : <Loading label={t("common.loading")} />}
    </>
  );
}

/** The one page of a device in a public room. What it shows depends on what it was paired as. */
export function DeviceApp(languages: Languages): ReactNode {
  const remote = useRemote(load);
  const { value, reload } = remote;
  const device = value === "unpaired" ? null : value;
  useWakeLock();
  useEffect(() => {
    const timer = setInterval(reload, CHECK_EVERY_MS);
    return () => clearInterval(timer);
  }, [reload]);

  if (device?.kind === "kiosk")
    return <Kiosk {...languages} site={device.site} onRevoked={reload} />;
  return (
    <Language {...languages}>
      {device ? (
        <BoardScreen site={device.site} onRevoked={reload} />
      ) : (
        <Frame>
          <NotReady remote={remote} />
        </Frame>
      )}
    </Language>
  );
}
