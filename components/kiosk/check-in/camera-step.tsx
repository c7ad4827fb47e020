import { CameraOff, IdCard, QrCode } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { useScanJob } from "@/components/scanning/use-scan-job";
import { Button } from "@/components/ui/button";
import { CHECK_IN_CODE } from "@/lib/kiosk/vocabulary";
import type { Code } from "@/lib/scanning/pack";
import { watchCamera } from "@/lib/scanning/readers/camera";
import { KioskFailure } from "../failure";
import { Heading } from "../frame";
import type { CheckIn } from "./use-check-in";

export function CameraStep({ scan, go }: CheckIn): ReactNode {
  const t = useTranslations("kiosk");
  const { progress, fault, run } = useScanJob();
  const video = useRef<HTMLVideoElement>(null);
  const [hasSeenOther, setSeenOther] = useState(false);
  const isWatching = progress?.stage === "watching";
  const Icon = fault ? CameraOff : QrCode;

  const takes = useEffectEvent((codes: Code[]) => {
    const code = codes.find(({ text }) => CHECK_IN_CODE.test(text));
    if (code) scan(code.text);
    else if (codes.length > 0) setSeenOther(true);
    return code !== undefined;
  });

  useEffect(() => {
    const { current } = video;
    // The camera that faces the visitor is the one beside the screen.
    if (current) run((watch) => watchCamera(current, watch, (codes) => takes(codes), "user"));
  }, [run]);

  return (
    <>
      <Heading>{t("camera.title")}</Heading>
      <div className="mx-auto flex aspect-4/3 h-[min(40dvh,65vw)] items-center justify-center overflow-hidden rounded-3xl bg-soft text-brand">
        <video
          ref={video}
          muted
          playsInline
          aria-hidden
          hidden={!isWatching}
          className="size-full -scale-x-100 object-cover"
        />
        {!isWatching && <Icon aria-hidden size={120} strokeWidth={1.25} />}
      </div>
      <p role="status" className="text-center">
        {t(fault ? "camera.none" : "camera.text")}
      </p>
      {hasSeenOther && <KioskFailure failure={{ code: "notACode" }} />}
      <Button
        variant="secondary"
        icon={IdCard}
        className="self-center"
        onClick={() => go({ name: "card" })}
      >
        {t("welcome.card")}
      </Button>
    </>
  );
}
