import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { UnlockButton } from "@/components/managed/unlock-button";
import { useRecord } from "@/components/record/context";
import { goBack } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { TravelSheet } from "@/components/today/sheets";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/card";
import { TextField } from "@/components/ui/field";
import { useToast } from "@/components/ui/toast";
import { difference } from "@/lib/history/difference";
import { useChangePatient } from "./use-change-patient";
import { ZoneSelect } from "./zone-select";

const TIMES = ["wakeAt", "breakfastAt", "lunchAt", "dinnerAt", "bedAt"] as const;

function ZoneField(): ReactNode {
  const t = useTranslations("settings.day");
  const { timeZone } = useRecord().patient;
  const [wanted, setWanted] = useState<string | null>(null);
  const [picked, setPicked] = useState(timeZone);
  return (
    <>
      <ZoneSelect
        className="mt-2"
        label={t("zone")}
        hint={t("zoneHint")}
        value={picked}
        onChange={setPicked}
      />
      {picked !== timeZone && (
        <Button variant="secondary" onClick={() => setWanted(picked)}>
          {t("zoneAction")}
        </Button>
      )}
      {wanted && (
        <TravelSheet
          zone={wanted}
          onKeep={() => setPicked(timeZone)}
          onClose={() => setWanted(null)}
        />
      )}
    </>
  );
}

function DayForm(): ReactNode {
  const t = useTranslations();
  const { patient: latest, today } = useRecord();
  // The form shows the values of its opening, and a sync meanwhile must not be written over.
  const [patient] = useState(latest);
  const change = useChangePatient(patient);
  const toast = useToast();

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const read = (name: string): string => String(form.get(name)).trim();
    const times = Object.fromEntries(TIMES.map((name) => [name, read(name)]));
    const typed = { ...times, name: read("name"), birthDate: read("birthDate") || null };
    const edits = difference(patient, typed).filter(({ name }) => name in typed);
    if (edits.length > 0)
      await change(Object.fromEntries(edits.map(({ name, after }) => [name, after])));
    toast({ text: t("settings.day.saved") });
    goBack("/settings");
  }

  return (
    <Screen
      title={t("settings.day.title")}
      back="/settings"
      footer={
        <Button type="submit" form="day">
          {t("common.save")}
        </Button>
      }
    >
      <form id="day" onSubmit={submit} className="flex flex-col gap-4">
        <TextField
          name="name"
          label={t("settings.day.name")}
          defaultValue={patient.name}
          required
          pattern=".*\S.*"
          maxLength={200}
          autoComplete="name"
        />
        <TextField
          name="birthDate"
          type="date"
          label={t("settings.day.birthDate")}
          defaultValue={patient.birthDate ?? ""}
          min="1900-01-01"
          max={today}
        />
        <Section title={t("settings.day.times")}>
          <p className="text-sm text-muted">{t("settings.day.timesHint")}</p>
          <div className="grid grid-cols-[repeat(auto-fill,minmax(9.5rem,1fr))] gap-3">
            {TIMES.map((name) => (
              <TextField
                key={name}
                name={name}
                type="time"
                label={t(`settings.day.${name}`)}
                defaultValue={patient[name]}
                required
              />
            ))}
          </div>
        </Section>
      </form>
      <ZoneField />
    </Screen>
  );
}

export default function DayScreen(): ReactNode {
  const t = useTranslations();
  if (useRecord().can("patient:edit")) return <DayForm />;
  return (
    <Screen title={t("settings.day.title")} back="/settings">
      <ZoneField />
      <p className="mt-2 text-muted">{t("managed.byCarer")}</p>
      <UnlockButton />
    </Screen>
  );
}
