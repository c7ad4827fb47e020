import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { Values } from "@/components/accounts/form/form";
import { ZoneSelect } from "@/components/settings/zone-select";
import { useDeviceZone } from "@/components/travel/use-device-zone";
import { TextField } from "@/components/ui/field";
import { readCoordinates } from "@/lib/clinic/coordinates";
import type { Site } from "@/lib/clinic/schema";
import { NameField, PAIR_CLASS } from "../fields";
import { FormSheet } from "../form-sheet";
import { refuse } from "../setup-form";
import { useEntry } from "../use-entry";

const NOWHERE = { latitude: null, longitude: null };

export function SiteSheet({
  site,
  onClose,
}: {
  site: Site | null;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations("setup.sites");
  const { save, archive } = useEntry("sites", site, onClose);
  const here = useDeviceZone();
  const [timeZone, setTimeZone] = useState(site?.timeZone ?? here);
  const isOnMap = site && site.latitude !== null;

  function submit(values: Values): Promise<void> {
    const typed = values("coordinates");
    return save({
      name: values("name"),
      address: values("address"),
      phone: values("phone") || null,
      timeZone,
      ...(typed ? (readCoordinates(typed) ?? refuse(t("coordinatesUnfit"))) : NOWHERE),
    });
  }

  return (
    <FormSheet title={site?.name ?? t("add")} onClose={onClose} onSubmit={submit} other={archive}>
      <NameField defaultValue={site?.name} />
      <TextField name="address" label={t("address")} maxLength={300} defaultValue={site?.address} />
      <TextField
        name="coordinates"
        label={t("coordinates")}
        hint={t("coordinatesHint")}
        maxLength={2000}
        defaultValue={isOnMap ? `${site.latitude}, ${site.longitude}` : ""}
      />
      <div className={PAIR_CLASS}>
        <TextField
          name="phone"
          type="tel"
          label={t("phone")}
          maxLength={40}
          defaultValue={site?.phone ?? ""}
        />
        <ZoneSelect label={t("zone")} value={timeZone} onChange={setTimeZone} />
      </div>
    </FormSheet>
  );
}
