import { ClipboardList, ConciergeBell, MailQuestion, UserRoundX, Video } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Badge } from "@/components/ui/badge";
import { RowList } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/states";
import type { Service } from "@/lib/clinic/schema";
import { useClinic } from "../context";
import { Archived, ChangeButton, inUse, PartHead, ROW_CLASS } from "../lists";
import { ServiceSheet } from "./service-sheet";

function ServiceRow({ service, onChange }: { service: Service; onChange: () => void }): ReactNode {
  const t = useTranslations();
  const locale = useLocale();
  const { specialties, practitioners, rules } = useClinic().directory;
  const { name, minutes, bufferMinutes, price, mode, booking } = service;
  const givers = practitioners.filter(({ serviceIds }) => serviceIds.includes(service.id));
  const facts = [
    specialties.find(({ id }) => id === service.specialtyId)?.name,
    t("setup.services.length", { minutes, bufferMinutes }),
    price && Number(price).toLocaleString(locale, { style: "currency", currency: rules.currency }),
    givers.map((giver) => giver.name).join(", "),
  ];
  return (
    <li className={ROW_CLASS}>
      <div className="min-w-0 flex-[1_1_14rem]">
        <p className="font-bold">{name}</p>
        <p className="text-sm text-muted">{facts.filter(Boolean).join(" · ")}</p>
      </div>
      {mode === "video" && (
        <Badge tone="info" icon={Video}>
          {t("clinic.mode.video")}
        </Badge>
      )}
      {booking !== "direct" && (
        <Badge tone="plain" icon={booking === "request" ? MailQuestion : ConciergeBell}>
          {t(`setup.services.ways.${booking}`)}
        </Badge>
      )}
      {givers.length === 0 && (
        <Badge tone="warn" icon={UserRoundX}>
          {t("setup.services.notGiven")}
        </Badge>
      )}
      <ChangeButton name={name} onClick={onChange} />
    </li>
  );
}

export function Services(): ReactNode {
  const t = useTranslations("setup.services");
  const { services } = useClinic().directory;
  const [open, setOpen] = useState<{ service: Service | null } | null>(null);
  return (
    <>
      <PartHead
        title={t("title")}
        text={t("text")}
        addLabel={t("add")}
        onAdd={() => setOpen({ service: null })}
      />
      {inUse(services).length === 0 ? (
        <EmptyState icon={ClipboardList} title={t("none")} />
      ) : (
        <RowList>
          {inUse(services).map((service) => (
            <ServiceRow key={service.id} service={service} onChange={() => setOpen({ service })} />
          ))}
        </RowList>
      )}
      <Archived kind="services" all={services} />
      {open && <ServiceSheet service={open.service} onClose={() => setOpen(null)} />}
    </>
  );
}
