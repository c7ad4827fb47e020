import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { ChoiceGroup } from "@/components/ui/choice";
import { Sheet } from "@/components/ui/sheet";
import type { ZoneVersion } from "@/lib/dosing/schema";
import { type TravelEffect, travelEffect } from "@/lib/dosing/travel";
import { medicineTitle } from "@/lib/medications/words";
import { changePatientWrite } from "@/lib/offline/compose";
import { regimenIn } from "@/lib/offline/overlay";
import { instantToWall, toIso } from "@/lib/platform/time/zone";
import { placeOf } from "./use-device-zone";

type Effect = TravelEffect & { name: string };

function Effects({ effects, zone }: { effects: Effect[]; zone: string }): ReactNode {
  const t = useTranslations("travel");
  const words = useWords();
  return (
    <RowList aria-label={t("effects")}>
      {effects.map(({ medicationId, name, next, gap }) => {
        const { date, time } = instantToWall(next.dueAt, zone);
        return (
          <li key={medicationId} className="px-4 py-3">
            <p className="font-bold">{name}</p>
            <p className="text-sm">
              {t("nextDose", { day: words.date(date, "short"), time, place: placeOf(zone) })}
            </p>
            <p className={`text-sm ${gap ? "font-bold text-warn" : "text-muted"}`}>
              {gap
                ? t("gap", {
                    changed: words.duration(gap.changed),
                    usual: words.duration(gap.usual),
                  })
                : t("sameGap")}
            </p>
          </li>
        );
      })}
    </RowList>
  );
}

interface TravelSheetProps {
  zone: string;
  onKeep?: () => unknown;
  onClose: () => void;
}

/** Follow local time or keep home time, with what each does to the gap between doses. */
export default function TravelSheet({ zone, onKeep, onClose }: TravelSheetProps): ReactNode {
  const t = useTranslations("travel");
  const record = useRecord();
  const home = record.patient.timeZone;
  const places = { home: placeOf(home), here: placeOf(zone) };
  const [openedAt] = useState(Date.now);
  const [choice, setChoice] = useState<"follow" | "keep" | null>(null);
  const [jumpedDoses, setJumpedDoses] = useState<ZoneVersion["jumpedDoses"] | null>(null);

  const change = {
    timeZone: choice === "keep" ? home : zone,
    effectiveFrom: toIso(openedAt),
    jumpedDoses: jumpedDoses ?? "keep",
  };
  const effects = [...record.medications.values()].flatMap((medication) => {
    const effect = travelEffect(regimenIn(record, medication), change);
    return effect ? [{ ...effect, name: medicineTitle(medication) }] : [];
  });
  const jumped = choice === "follow" ? effects.filter((effect) => effect.jumped.length > 0) : [];
  // Two doses of one medicine must never fall due at once.
  const canHurry = jumped.every((effect) => effect.jumped.length === 1);
  const isComplete = choice !== null && (jumped.length === 0 || jumpedDoses !== null);

  async function confirm(): Promise<void> {
    const { timeZone, effectiveFrom: zoneFrom } = change;
    if (choice === "keep") await onKeep?.();
    else
      await record.save(
        changePatientWrite(record.patient.id, {
          timeZone,
          zoneFrom,
          jumpedDoses: change.jumpedDoses,
        }),
      );
    onClose();
  }

  return (
    <Sheet title={t("question")} onClose={onClose}>
      <ChoiceGroup
        legend={t("question")}
        hideLegend
        options={(["follow", "keep"] as const).map((value) => ({
          value,
          label: t(`${value}.label`, places),
          hint: t(`${value}.hint`, places),
        }))}
        value={choice}
        onChange={setChoice}
      />
      {jumped.length > 0 && (
        <ChoiceGroup
          legend={t("jumped.question", {
            ...places,
            names: jumped.map(({ name }) => name).join(", "),
          })}
          options={(canHurry ? (["keep", "now"] as const) : (["keep"] as const)).map((value) => ({
            value,
            label: t(`jumped.${value}`, places),
          }))}
          value={jumpedDoses}
          onChange={setJumpedDoses}
        />
      )}
      {isComplete && effects.length > 0 && <Effects effects={effects} zone={zone} />}
      <p className="text-sm text-muted">{t("ask")}</p>
      <Button disabled={!isComplete} onClick={confirm}>
        {t("confirm")}
      </Button>
    </Sheet>
  );
}
