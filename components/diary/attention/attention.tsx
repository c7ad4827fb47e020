"use client";

import { CircleCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ComponentType, ReactNode } from "react";
import { useMe } from "@/components/accounts/staff/me";
import { HitVisits } from "@/components/setup/hits/hit-visits";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/states";
import { DoubtedCard } from "@/components/registry/desk/doubted-card";
import { WaitingCards } from "@/components/waitlist/desk-cards";
import { useDesk } from "../desk-context";
import { DeskFrame } from "../desk-frame";
import { DeskPanels } from "../panels/desk-panels";
import { firstSite } from "../use-view";
import { BacklogCards } from "./backlog-cards";

/** Each kind of work is an `AttentionCard`, or nothing while it has nothing to show. */
const CARDS: ComponentType[] = [HitVisits, BacklogCards, DoubtedCard, WaitingCards];

function Work(): ReactNode {
  const t = useTranslations("diary.attention");
  const { directory, nameOf } = useDesk();
  const siteId = firstSite(directory, useMe().id);
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_19rem]">
      <div className="flex flex-col gap-4">
        {CARDS.map((Cards, index) => (
          <Cards key={index} />
        ))}
        <Card className="hidden only:block">
          <EmptyState icon={CircleCheck} title={t("nothing")} text={t("nothingText")}>
            <a href="/staff/diary" className={buttonClass({ variant: "secondary" })}>
              {t("toDiary")}
            </a>
          </EmptyState>
        </Card>
      </div>
      <DeskPanels siteId={siteId} siteName={nameOf(siteId)} />
    </div>
  );
}

export function Attention(): ReactNode {
  return (
    <DeskFrame>
      <Work />
    </DeskFrame>
  );
}
