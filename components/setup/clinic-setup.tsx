"use client";

import { useTranslations } from "next-intl";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { LiveDiary } from "@/components/diary/live";
import { TAB_CLASS, TABS_CLASS } from "@/components/ui/tabs";
import { ClinicLoader } from "./clinic-loader";
import { HitVisits } from "./hits/hit-visits";
import { NextStep } from "./next-step";
import { RulesForm } from "./rules-form";
import { Services } from "./services/services";
import { Specialties } from "./services/specialties";
import { Sites } from "./sites/sites";
import { Staff } from "./staff/staff";

const PARTS = {
  sites: Sites,
  services: Services,
  specialties: Specialties,
  staff: Staff,
  rules: RulesForm,
};
const NAMES = Object.keys(PARTS) as (keyof typeof PARTS)[];

export function ClinicSetup(): ReactNode {
  const t = useTranslations("setup");
  const wanted = useSearchParams().get("part");
  const part = NAMES.find((name) => name === wanted) ?? "sites";
  const Part = PARTS[part];
  return (
    <LiveDiary>
      <nav aria-label={t("title")} className={TABS_CLASS}>
        {NAMES.map((name) => (
          <a
            key={name}
            href={`/admin/clinic?part=${name}`}
            aria-current={name === part ? "page" : undefined}
            className={TAB_CLASS}
          >
            {t(`${name}.title`)}
          </a>
        ))}
      </nav>
      <ClinicLoader>
        <NextStep here={`/admin/clinic?part=${part}`} />
        {(part === "sites" || part === "staff") && <HitVisits />}
        <Part />
      </ClinicLoader>
    </LiveDiary>
  );
}
