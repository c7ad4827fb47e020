import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { v7 as newId } from "uuid";
import { useCircleTask } from "@/components/circle/use-circle-task";
import { useRecord, useSync } from "@/components/record/context";
import { ZoneSelect } from "@/components/settings/zone-select";
import { navigate } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { useDeviceZone } from "@/components/travel/use-device-zone";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { request } from "@/lib/accounts/client/request";

export default function DependantScreen(): ReactNode {
  const t = useTranslations("circle.dependant");
  const { today } = useRecord();
  const { syncNow } = useSync();
  const { run, busy, notice } = useCircleTask();
  // One id for every try, so that an answer that is lost on the way adds nobody twice.
  const [id] = useState(() => newId());
  const [timeZone, setTimeZone] = useState(useDeviceZone());

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const person = { id, timeZone, name: form.get("name"), birthDate: form.get("born") || null };
    void run(async () => {
      await request("POST", "/api/v1/dependants", person);
      await syncNow();
      navigate(`/today?for=${id}`, { replace: true });
    });
  }

  const footer = (
    <>
      {notice}
      <Button type="submit" form="dependant" disabled={busy}>
        {t("add")}
      </Button>
    </>
  );
  return (
    <Screen title={t("title")} back="/people" footer={footer}>
      <p>{t("text")}</p>
      <form id="dependant" onSubmit={submit} className="flex flex-col gap-4">
        <TextField
          name="name"
          label={t("name")}
          required
          pattern=".*\S.*"
          maxLength={200}
          autoComplete="off"
        />
        <TextField name="born" type="date" label={t("birthDate")} min="1900-01-01" max={today} />
        <ZoneSelect label={t("zone")} value={timeZone} onChange={setTimeZone} />
      </form>
    </Screen>
  );
}
