import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CARD_CLASS } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import type { Pairing } from "@/lib/devices/schema";
import { PAIRING_MINUTES } from "@/lib/devices/vocabulary";

interface PairingSheetProps {
  pairing: Pairing;
  isPaired: boolean;
  onClose: () => void;
}

export function PairingSheet({ pairing, isPaired, onClose }: PairingSheetProps): ReactNode {
  const t = useTranslations("kiosk.devices");
  const { name, url, code } = pairing;
  const shown = `${CARD_CLASS} p-3 text-center font-bold select-all`;
  return (
    <Sheet title={t("pair", { name })} onClose={onClose}>
      {isPaired ? (
        <Notice tone="ok" role="status" title={t("paired", { name })} />
      ) : (
        <>
          <p>{t("open")}</p>
          <p className={`${shown} text-lg`}>{url}</p>
          <p>{t("enter", { minutes: PAIRING_MINUTES })}</p>
          <code className={`${shown} font-sans text-3xl tracking-widest`}>{code}</code>
        </>
      )}
    </Sheet>
  );
}
