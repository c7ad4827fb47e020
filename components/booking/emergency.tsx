import { Phone, Siren } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

const CALL_CLASS =
  "flex min-h-20 items-center justify-center gap-3 rounded-2xl bg-bad px-4 text-center text-2xl font-bold text-surface";

export function EmergencyLine({ number }: { number: string }): ReactNode {
  const t = useTranslations("booking.emergency");
  const call = (text: ReactNode): ReactNode => (
    <a href={`tel:${number}`} className="inline-block py-2.5 font-bold text-bad underline">
      {text}
    </a>
  );
  return <p className="text-sm text-muted">{t.rich("line", { number, call })}</p>;
}

export function EmergencyCall({ number, sign }: { number: string; sign: string }): ReactNode {
  const t = useTranslations("booking.emergency");
  return (
    <div
      role="alert"
      className="flex flex-col gap-3 rounded-2xl border-2 border-bad bg-bad-soft p-4"
    >
      <a href={`tel:${number}`} className={CALL_CLASS}>
        <Phone aria-hidden size="1.1em" />
        {t("call", { number })}
      </a>
      <p className="flex gap-2 font-bold text-bad">
        <Siren aria-hidden size="1.3em" />
        <span className="min-w-0">{sign}</span>
      </p>
      <p>{t("text")}</p>
    </div>
  );
}
