import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { Values } from "@/components/accounts/form/form";
import { ZoneSelect } from "@/components/settings/zone-select";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { useClinic } from "../context";
import { tickedIn, Ticks } from "../fields";
import { FormSheet } from "../form-sheet";
import { ChangeButton, inUse } from "../lists";
import { useRoster, useRosterEdit } from "./context";

function GivenSheet({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations("setup");
  const { services } = useClinic().directory;
  const { roster } = useRoster();
  const edit = useRosterEdit();
  const [timeZone, setTimeZone] = useState(roster.timeZone);
  const offered = inUse(services);

  function submit(values: Values): Promise<void> {
    return edit((current) => {
      // An archived service is not shown, but its booked visits are still this person's.
      const unseen = current.serviceIds.filter((id) => !offered.some((each) => each.id === id));
      return { ...current, timeZone, serviceIds: [...unseen, ...tickedIn(values("services"))] };
    });
  }

  return (
    <FormSheet title={t("roster.services")} onClose={onClose} onSubmit={submit}>
      {offered.length === 0 ? (
        <p className="text-muted">{t("services.none")}</p>
      ) : (
        <Ticks
          legend={t("roster.bookableFor")}
          name="services"
          options={offered.map(({ id, name }) => ({ value: id, label: name }))}
          ticked={roster.serviceIds}
        />
      )}
      <ZoneSelect
        label={t("sites.zone")}
        hint={t("roster.zoneHint")}
        value={timeZone}
        onChange={setTimeZone}
      />
    </FormSheet>
  );
}

/** Hours alone cannot be booked, and the card that says so lies below the week. */
export function NoServicesNotice(): ReactNode {
  const t = useTranslations("setup.roster");
  const { id } = useRoster();
  const { practitioners } = useClinic().directory;
  const [isChoosing, setIsChoosing] = useState(false);
  const person = practitioners.find((each) => each.id === id);
  if (!person || person.siteIds.length === 0 || person.serviceIds.length > 0) return null;
  return (
    <>
      <Notice tone="warn" role="status" title={t("hoursOnly")}>
        <Button size="small" onClick={() => setIsChoosing(true)}>
          {t("chooseServices")}
        </Button>
      </Notice>
      {isChoosing && <GivenSheet onClose={() => setIsChoosing(false)} />}
    </>
  );
}

export function ServicesGiven(): ReactNode {
  const t = useTranslations("setup.roster");
  const { serviceIds } = useRoster().roster;
  const given = inUse(useClinic().directory.services).filter(({ id }) => serviceIds.includes(id));
  const [isChanging, setIsChanging] = useState(false);
  return (
    <Card className="flex flex-col items-start gap-2">
      <h2 className="text-lg font-bold">{t("services")}</h2>
      {given.length === 0 ? (
        <Notice tone="warn">{t("noServices")}</Notice>
      ) : (
        <ul>
          {given.map(({ id, name }) => (
            <li key={id}>{name}</li>
          ))}
        </ul>
      )}
      <ChangeButton name={t("services")} onClick={() => setIsChanging(true)} />
      {isChanging && <GivenSheet onClose={() => setIsChanging(false)} />}
    </Card>
  );
}
