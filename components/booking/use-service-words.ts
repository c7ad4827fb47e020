import { useLocale, useTranslations } from "next-intl";
import { useWords } from "@/components/record/use-words";
import type { Service } from "@/lib/clinic/schema";
import { MINUTE } from "@/lib/platform/time/zone";

interface ServiceWords {
  /** Null where the clinic states none. */
  price(service: Pick<Service, "price">): string | null;
  /** As "30 minutes · €45.00 · Video". */
  summary(service: Service): string;
}

export function useServiceWords(currency: string): ServiceWords {
  const t = useTranslations("booking.service");
  const money = new Intl.NumberFormat(useLocale(), { style: "currency", currency });
  const words = useWords();

  function price({ price }: Pick<Service, "price">): string | null {
    if (price === null) return null;
    return Number(price) === 0 ? t("free") : money.format(price as `${number}`);
  }

  function summary(service: Service): string {
    const { minutes, mode, booking } = service;
    const ways = [mode === "video" && t("video"), booking === "request" && t("request")];
    return [words.duration(minutes * MINUTE), price(service), ...ways].filter(Boolean).join(" · ");
  }

  return { price, summary };
}
