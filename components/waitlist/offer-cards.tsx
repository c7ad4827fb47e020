import type { ReactNode } from "react";
import { useItems } from "@/components/record/use-items";
import { useNow } from "@/components/record/use-now";
import { AllMessages } from "@/components/shell/language-provider";
import { isOpenOffer } from "@/lib/booking/waitlist/vocabulary";
import { OfferCard } from "./offer-card";

export default function OfferCards({ visitId }: { visitId?: string }): ReactNode {
  const now = useNow();
  const visits = useItems("appointments") ?? [];
  const cards = (useItems("waitingEntries") ?? []).map(({ id, offer }) => {
    const visit = visits.find((each) => each.id === id && id === (visitId ?? id));
    if (!visit || !offer || !isOpenOffer(offer, now)) return null;
    return <OfferCard key={offer.id} visit={visit} offer={offer} />;
  });
  return <AllMessages>{cards}</AllMessages>;
}
