import { Plane } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useDraft } from "@/components/record/use-draft";
import { useNow } from "@/components/record/use-now";
import { TravelSheet } from "@/components/today/sheets";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { MINUTE, offsetAt } from "@/lib/platform/time/zone";
import { placeOf, useDeviceZone } from "./use-device-zone";

/** Asks when this device's clock and the record's differ. Until it is answered, nothing moves. */
export function TravelNotice(): ReactNode {
  const t = useTranslations("travel");
  const home = useRecord().patient.timeZone;
  const here = useDeviceZone();
  const now = useNow(MINUTE);
  const kept = useDraft<string>("home-time-kept");
  const [isAsking, setAsking] = useState(false);
  if (offsetAt(now, here) === offsetAt(now, home) || kept.stored === undefined) return null;

  const places = { home: placeOf(home), here: placeOf(here) };
  const isAnswered = kept.stored === `${home} ${here}`;
  return (
    <>
      <Notice
        tone={isAnswered ? "info" : "warn"}
        icon={Plane}
        title={t(isAnswered ? "keeping" : "changed", places)}
      >
        {!isAnswered && <p>{t("nothingMoved", places)}</p>}
        <Button
          size="small"
          variant={isAnswered ? "secondary" : "primary"}
          onClick={() => setAsking(true)}
        >
          {t(isAnswered ? "change" : "choose")}
        </Button>
      </Notice>
      {isAsking && (
        <TravelSheet
          zone={here}
          onKeep={() => kept.store(`${home} ${here}`)}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
