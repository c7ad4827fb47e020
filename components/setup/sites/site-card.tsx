import { MapPinOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useId, useState } from "react";
import { placeOf } from "@/components/travel/use-device-zone";
import { Badge } from "@/components/ui/badge";
import { CARD_CLASS } from "@/components/ui/card";
import type { Site } from "@/lib/clinic/schema";
import { ChangeButton } from "../lists";
import { Holidays } from "./holidays";
import { OpeningHours } from "./opening-hours";
import { Rooms } from "./rooms";
import { SiteSheet } from "./site-sheet";

export function SiteCard({ site }: { site: Site }): ReactNode {
  const t = useTranslations("setup.sites");
  const id = useId();
  const [isChanging, setIsChanging] = useState(false);
  const facts = [site.address, site.phone, t("clock", { place: placeOf(site.timeZone) })];
  const columns = [
    { title: t("hours"), Part: OpeningHours },
    { title: t("holidays"), Part: Holidays },
    { title: t("rooms"), Part: Rooms },
  ];
  return (
    <section aria-labelledby={id} className={CARD_CLASS}>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2 border-b border-line p-4">
        <div className="min-w-0 flex-[1_1_14rem]">
          <h3 id={id} className="text-lg font-bold">
            {site.name}
          </h3>
          <p className="text-sm text-muted">{facts.filter(Boolean).join(" · ")}</p>
        </div>
        {site.latitude === null && (
          <Badge tone="warn" icon={MapPinOff}>
            {t("notOnMap")}
          </Badge>
        )}
        <ChangeButton name={site.name} onClick={() => setIsChanging(true)} />
      </div>
      <div className="grid gap-x-8 gap-y-5 p-4 lg:grid-cols-3">
        {columns.map(({ title, Part }) => (
          <div key={title} className="flex min-w-0 flex-col gap-2">
            <h4 className="font-bold">{title}</h4>
            <Part site={site} />
          </div>
        ))}
      </div>
      {isChanging && <SiteSheet site={site} onClose={() => setIsChanging(false)} />}
    </section>
  );
}
