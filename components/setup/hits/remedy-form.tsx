import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { SlotPicker } from "@/components/booking/slot-picker";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useNow } from "@/components/record/use-now";
import { ChoiceGroup } from "@/components/ui/choice";
import { TextField } from "@/components/ui/field";
import { request } from "@/lib/accounts/client/request";
import type { Alternatives, Hit } from "@/lib/booking/hits/schema";
import { isShortNotice } from "@/lib/booking/rules";
import type { Slot } from "@/lib/booking/schema";
import { MAX_NOTE_LENGTH } from "@/lib/booking/vocabulary";
import type { Directory } from "@/lib/clinic/schema";
import { MINUTE } from "@/lib/platform/time/zone";
import { refuse, SetupForm } from "../setup-form";

export interface Outcome {
  text: string;
  undo?: () => Promise<unknown>;
}

type Remedy = "same" | "other" | "pick" | "keep" | "cancel";

export interface RemedyFormProps {
  hit: Hit;
  directory: Directory;
  alternatives: Alternatives;
  reason: string;
  onReason: (reason: string) => void;
  onDone: (outcome: Outcome) => void;
  /** Someone else may have taken the time meanwhile. */
  onRefused: () => void;
}

export function RemedyForm(props: RemedyFormProps): ReactNode {
  const { hit, directory, alternatives, reason, onReason, onDone, onRefused } = props;
  const { visit, patientName: name } = hit;
  const t = useTranslations("setup.hits");
  const { moment } = useZoneWords(visit.timeZone);
  const suggested = (["same", "other"] as const).filter((key) => alternatives[key]);
  const [remedy, setRemedy] = useState<Remedy>(suggested[0] ?? "pick");
  const [picked, setPicked] = useState<Slot | null>(null);
  const [refusals, setRefusals] = useState(0);
  const choices = useRef<HTMLDivElement>(null);
  const needsReason = isShortNotice(visit.start, directory.rules, useNow(MINUTE));
  const path = `/api/v1/appointments/${visit.id}`;
  const why = { reason: reason.trim() || undefined };

  // The form before it has gone, and the keyboard's place with it.
  useEffect(() => choices.current?.querySelector<HTMLElement>(":checked")?.focus(), []);

  function whoAndWhere({ practitionerId, siteId }: Slot): string {
    const who = directory.practitioners.find(({ id }) => id === practitionerId);
    const where = directory.sites.find(({ id }) => id === siteId);
    return [who?.name, where?.name].filter(Boolean).join(" · ");
  }

  async function move(slot: Slot | null): Promise<Outcome> {
    const { start, practitionerId } = slot ?? refuse(t("pickFirst"));
    const body = { start, practitionerId, ...why, asRostered: true, baseRevision: visit.revision };
    await request("POST", `${path}/move`, body).catch((error: unknown) => {
      setRefusals(refusals + 1);
      onRefused();
      throw error;
    });
    return { text: t("moved", { name, when: moment(Date.parse(start)) }) };
  }

  async function carryOut(): Promise<Outcome> {
    if (remedy === "keep") {
      await request("PUT", `${path}/kept`);
      return { text: t("kept", { name }), undo: () => request("DELETE", `${path}/kept`) };
    }
    if (remedy !== "cancel") return move(remedy === "pick" ? picked : alternatives[remedy]);
    await request("POST", `${path}/cancel`, why);
    return { text: t("cancelled", { name }) };
  }

  const options = [
    ...suggested.map((value) => {
      const slot = alternatives[value]!;
      const hint = t(value === "same" ? "own" : "others", { who: whoAndWhere(slot) });
      return { value, label: moment(Date.parse(slot.start)), hint };
    }),
    ...(["pick", "keep", "cancel"] as const).map((value) => ({
      value,
      label: t(`remedies.${value}`),
    })),
  ];
  return (
    <SetupForm
      submitLabel={t(remedy === "keep" || remedy === "cancel" ? `submit.${remedy}` : "submit.move")}
      onSubmit={async () => onDone(await carryOut())}
    >
      <div ref={choices}>
        <ChoiceGroup<Remedy>
          legend={t(suggested.length > 0 ? "nearest" : "noneNear")}
          options={options}
          value={remedy}
          onChange={setRemedy}
        />
      </div>
      {remedy === "pick" && (
        <SlotPicker
          key={refusals}
          directory={directory}
          serviceId={visit.serviceId}
          moving={visit.id}
          startOn={visit.start.slice(0, 10)}
          value={picked}
          onPick={setPicked}
        />
      )}
      {remedy !== "keep" && (
        <TextField
          label={t("reason")}
          hint={
            needsReason
              ? t("reasonNeeded", { hours: directory.rules.changeNoticeHours })
              : t("reasonOptional")
          }
          required={needsReason}
          maxLength={MAX_NOTE_LENGTH}
          value={reason}
          onChange={({ target }) => onReason(target.value)}
        />
      )}
    </SetupForm>
  );
}
