"use client";

import type { ComponentType, ReactNode } from "react";
import { LiveDiary } from "../live";

/** Other features' work. Each is an `AttentionCard`, or nothing while it has nothing to show. */
const CARDS: ComponentType[] = [];

export function Attention(): ReactNode {
  return (
    <LiveDiary>
      <div className="flex flex-col gap-4">
        {CARDS.map((Card, index) => (
          <Card key={index} />
        ))}
      </div>
    </LiveDiary>
  );
}
