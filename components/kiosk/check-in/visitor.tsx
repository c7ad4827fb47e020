import { IdCard, QrCode, Timer } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { WARNING_SECONDS } from "@/lib/kiosk/vocabulary";
import type { Locale } from "@/lib/platform/i18n/locales";
import { KioskFailure } from "../failure";
import { Heading } from "../frame";
import { CameraStep } from "./camera-step";
import { CardStep } from "./card-step";
import { ConfirmStep } from "./confirm-step";
import { TicketStep } from "./ticket-step";
import { type CheckIn, useCheckIn } from "./use-check-in";
import { useHandScanner } from "./use-hand-scanner";
import { useIdle } from "./use-idle";

const WAYS = [
  { name: "camera", icon: QrCode },
  { name: "card", icon: IdCard },
] as const;

function Welcome({ go }: CheckIn): ReactNode {
  const t = useTranslations("kiosk.welcome");
  return (
    <>
      <Heading>{t("title")}</Heading>
      <p className="text-center">{t("text")}</p>
      <div className="grid gap-4 sm:grid-cols-2">
        {WAYS.map(({ name, icon: Icon }) => (
          <Button
            key={name}
            size="large"
            className="flex-col gap-4! py-8! sm:min-h-72"
            onClick={() => go({ name })}
          >
            <Icon aria-hidden size="3em" strokeWidth={1.5} />
            {t(name)}
          </Button>
        ))}
      </div>
      <p className="text-center text-sm text-muted">{t("help")}</p>
    </>
  );
}

function CurrentStep({ flow, onLeave }: { flow: CheckIn; onLeave: () => void }): ReactNode {
  const t = useTranslations("kiosk");
  const { step } = flow;
  switch (step.name) {
    case "welcome":
      return <Welcome {...flow} />;
    case "camera":
      return <CameraStep {...flow} />;
    case "card":
      return <CardStep {...flow} />;
    case "confirm":
      return <ConfirmStep key={step.arrival.pass} {...flow} arrival={step.arrival} />;
    case "ticket":
      return <TicketStep {...step} onDone={onLeave} />;
    case "refused":
      return (
        <>
          <Heading>{t("refused")}</Heading>
          <KioskFailure failure={step.failure} />
          <Button size="large" onClick={onLeave}>
            {t("startAgain")}
          </Button>
        </>
      );
  }
}

interface VisitorProps {
  usual: Locale;
  onLeave: () => void;
  onRevoked: () => void;
}

/** One person's turn at the kiosk. */
export function Visitor({ usual, onLeave, onRevoked }: VisitorProps): ReactNode {
  const t = useTranslations("kiosk");
  const flow = useCheckIn(onRevoked);
  const { name } = flow.step;
  const isInUse = useLocale() !== usual || name !== "welcome";
  const seconds = useIdle(isInUse, flow.step, onLeave);
  useHandScanner(flow.scan);

  return (
    <>
      <CurrentStep flow={flow} onLeave={onLeave} />
      {["camera", "card", "confirm"].includes(name) && (
        <Button variant="quiet" className="self-center" onClick={onLeave}>
          {t(name === "confirm" ? "confirm.notMe" : "startAgain")}
        </Button>
      )}
      {name !== "welcome" && seconds <= WARNING_SECONDS && (
        <p
          role="alert"
          className="fixed inset-x-0 top-0 flex min-h-22 items-center justify-center gap-3 bg-deep p-4 font-bold text-on-deep"
        >
          <Timer aria-hidden size="1.3em" />
          {t("idle")}
          <span aria-hidden className="w-[2ch] flex-none text-xl tabular-nums">
            {seconds}
          </span>
        </p>
      )}
    </>
  );
}
