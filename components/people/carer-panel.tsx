"use client";

import { HeartHandshake } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel, PANEL_ACTION } from "@/components/accounts/panels/panel";
import { useRemote } from "@/components/accounts/use-remote";
import { buttonClass } from "@/components/ui/button";
import { JoinForm, readOwnLinks } from "./join-form";

/** Staff with no record of their own can be someone's carer too. */
export function CarerPanel(): ReactNode {
  const t = useTranslations("circle");
  const { value: links, reload } = useRemote(readOwnLinks);
  return (
    <Panel icon={HeartHandshake} title={t("people.entry")} text={t("join.text")}>
      {links?.some(({ state }) => state === "active") && (
        <a href="/people" className={buttonClass(PANEL_ACTION)}>
          {t("people.toPeople")}
        </a>
      )}
      <div className="flex max-w-sm flex-col gap-3">
        <JoinForm onSettled={reload} />
      </div>
    </Panel>
  );
}
