import { lazy, type ReactNode, Suspense } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useNow } from "@/components/record/use-now";
import { AllMessages } from "@/components/shell/language-provider";
import { DAY, MINUTE } from "@/lib/platform/time/zone";
import type { CareRequest } from "@/lib/requests/schema";
import { isOpen } from "@/lib/requests/vocabulary";

// Today's first load holds only these tests. The rest is fetched where there is something to show.

const Banner = lazy(() => import("./unlocked-banner"));
const Requests = lazy(() => import("@/components/requests/on-today"));
const Ask = lazy(async () => ({
  default: (await import("@/components/requests/ask-button")).AskButton,
}));

export function UnlockedBanner(): ReactNode {
  if (useRecord().relation !== "unlocked") return null;
  return (
    <Suspense>
      <Banner />
    </Suspense>
  );
}

export function RequestsOnToday(): ReactNode {
  const now = useNow(MINUTE);
  const requests = useItems("requests");
  const isRecent = ({ answeredAt }: CareRequest): boolean =>
    Date.parse(answeredAt ?? "") > now - DAY;
  const hasNews = requests?.some((request) => isOpen(request) || isRecent(request));
  if (!hasNews) return null;
  return (
    <AllMessages>
      <Suspense>
        <Requests />
      </Suspense>
    </AllMessages>
  );
}

export function AskOnToday(): ReactNode {
  if (useRecord().relation !== "managed") return null;
  return (
    <AllMessages>
      <Suspense>
        <Ask variant="secondary" />
      </Suspense>
    </AllMessages>
  );
}
