import { lazy, type ReactNode, Suspense } from "react";
import { useItems } from "@/components/record/use-items";

const OfferCards = lazy(() => import("./offer-cards"));

/** The open offers, of one visit or of all. Nothing is loaded until there is one. */
export function Offers({ visitId }: { visitId?: string }): ReactNode {
  const hasOffer = useItems("waitingEntries")?.some(({ offer }) => offer?.outcome === null);
  return <Suspense>{hasOffer && <OfferCards visitId={visitId} />}</Suspense>;
}
