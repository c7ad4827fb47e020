import { LocateFixed } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { ChoiceGroup } from "@/components/ui/choice";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import {
  estimateJourney,
  type Journey,
  MAX_TRAVEL_MINUTES,
  type Point,
  type Way,
  WAYS,
} from "@/lib/visits/travel";

const LOCATING = { timeout: 15_000, maximumAge: 300_000 };

interface Choosing {
  former: Journey | null;
  onChoose: (journey: Journey | null) => unknown;
}

function FromHere({ goal, former, onChoose }: Choosing & { goal: Point }): ReactNode {
  const t = useTranslations("visits.travel");
  const [way, setWay] = useState<Way>(former?.estimate?.way ?? "car");
  const [state, setState] = useState<"locating" | "denied" | "notFound" | "tooFar" | null>(null);

  function locate(): void {
    setState("locating");
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        const journey = estimateJourney(coords, goal, way);
        if (journey) onChoose(journey);
        else setState("tooFar");
      },
      (error) => setState(error.code === error.PERMISSION_DENIED ? "denied" : "notFound"),
      LOCATING,
    );
  }

  return (
    <div className="flex flex-col gap-3 border-b border-line pb-4">
      <ChoiceGroup
        inline
        legend={t("how")}
        options={WAYS.map((value) => ({ value, label: t(`ways.${value}`) }))}
        value={way}
        onChange={setWay}
      />
      <Button icon={LocateFixed} disabled={state === "locating"} onClick={locate}>
        {t(state === "locating" ? "locating" : "locate")}
      </Button>
      {state && state !== "locating" ? (
        <Notice tone="warn" role="alert">
          {t(state)}
        </Notice>
      ) : (
        <p className="text-sm text-muted">{t("private")}</p>
      )}
    </div>
  );
}

function ByHand({ former, onChoose, isOnly }: Choosing & { isOnly: boolean }): ReactNode {
  const t = useTranslations("visits.travel");
  const [typed, setTyped] = useState(former && !former.estimate ? String(former.minutes) : "");
  const [isWrong, setIsWrong] = useState(false);

  function submit(event: FormEvent): void {
    event.preventDefault();
    const minutes = /^\d+$/.test(typed.trim()) ? Number(typed) : 0;
    if (minutes < 1 || minutes > MAX_TRAVEL_MINUTES) setIsWrong(true);
    else onChoose({ minutes });
  }

  return (
    <form onSubmit={submit} className="flex flex-col gap-3">
      <TextField
        label={t("minutes")}
        hint={t("minutesHint")}
        error={isWrong ? t("minutesWrong", { most: MAX_TRAVEL_MINUTES }) : null}
        inputMode="numeric"
        autoComplete="off"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Button type="submit" variant={isOnly ? "primary" : "secondary"}>
        {t("use")}
      </Button>
    </form>
  );
}

type JourneySheetProps = Choosing & { goal: Point | null; onClose: () => void };

export function JourneySheet({ goal, onClose, ...choosing }: JourneySheetProps): ReactNode {
  const t = useTranslations("visits.travel");
  const canLocate = goal !== null && "geolocation" in navigator;
  return (
    <Sheet title={t("ask")} onClose={onClose}>
      {canLocate && <FromHere goal={goal} {...choosing} />}
      <ByHand isOnly={!canLocate} {...choosing} />
      {choosing.former && (
        <Button variant="quiet" onClick={() => choosing.onChoose(null)}>
          {t("forget")}
        </Button>
      )}
    </Sheet>
  );
}
