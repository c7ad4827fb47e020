import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { ClinicFailure } from "@/components/clinic/failure";
import { Button } from "@/components/ui/button";
import { ChoiceGroup } from "@/components/ui/choice";
import { SelectField, TextField } from "@/components/ui/field";
import { Sheet } from "@/components/ui/sheet";
import { request } from "@/lib/accounts/client/request";
import type { Site } from "@/lib/clinic/schema";
import type { NewDevice, Pairing } from "@/lib/devices/schema";
import { MAX_DEVICE_NAME } from "@/lib/devices/vocabulary";
import { DEVICE_KINDS } from "@/lib/platform/access/policy";

interface NewDeviceSheetProps {
  sites: Site[];
  onMade: (pairing: Pairing) => void;
  onClose: () => void;
}

export function NewDeviceSheet({ sites, onMade, onClose }: NewDeviceSheetProps): ReactNode {
  const t = useTranslations("kiosk.devices");
  const { run, busy, failure } = useTask();
  const siteId = sites[0]?.id ?? "";
  const [device, setDevice] = useState<NewDevice>({ name: "", kind: "kiosk", siteId });

  function submit(event: FormEvent): void {
    event.preventDefault();
    const named = { ...device, name: device.name.trim() || t(`kind.${device.kind}`) };
    void run(() => request<Pairing>("POST", "/api/v1/devices", named).then(onMade));
  }

  return (
    <Sheet title={t("add")} onClose={onClose}>
      <form onSubmit={submit} className="flex flex-col gap-4">
        <ChoiceGroup
          legend={t("use")}
          options={DEVICE_KINDS.map((value) => {
            return { value, label: t(`kind.${value}`), hint: t(`kindHint.${value}`) };
          })}
          value={device.kind}
          onChange={(kind) => setDevice({ ...device, kind })}
        />
        <SelectField
          label={t("site")}
          value={device.siteId}
          onChange={({ target }) => setDevice({ ...device, siteId: target.value })}
        >
          {sites.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
        <TextField
          label={t("name")}
          hint={t("nameHint")}
          autoComplete="off"
          maxLength={MAX_DEVICE_NAME}
          value={device.name}
          onChange={({ target }) => setDevice({ ...device, name: target.value })}
        />
        <ClinicFailure failure={failure} />
        <Button type="submit" disabled={busy}>
          {t("makeCode")}
        </Button>
      </form>
    </Sheet>
  );
}
