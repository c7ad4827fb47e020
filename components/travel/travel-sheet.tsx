import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { ChoiceGroup } from "@/components/ui/choice";
import { Sheet } from "@/components/ui/sheet";
import {
  JUMP_CHOICES,
  type JumpChoice,
  type TravelEffect,
  travelEffect,
  zoneChange,
} from "@/lib/dosing/travel";
import { medicineTitle } from "@/lib/medications/words";
import { answerDose } from "@/lib/offline/answers";
import { changePatientWrite } from "@/lib/offline/compose";
import { regimenIn } from "@/lib/offline/overlay";
import { instantToWall } from "@/lib/platform/time/zone";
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
  const [jump, setJump] = useState<JumpChoice | null>(null);

  const effectsIf = (chosen: JumpChoice): Effect[] =>
    [...record.medications.values()].flatMap((medication) => {
      const timeZone = choice === "keep" ? home : zone;
      const effect = travelEffect(regimenIn(record, medication), timeZone, openedAt, chosen);
      return effect ? [{ ...effect, name: medicineTitle(medication) }] : [];
    });
  const ifKept = effectsIf("keep");
  const effects = jump ? effectsIf(jump) : ifKept;
  const jumped = ifKept.filter((effect) => effect.jumped.length > 0);
  const hasSeveral = jumped.some((effect) => effect.jumped.length > 1);
  // Two doses of one medicine must never fall due at once.
  const collides = jumped.some((effect) => effect.collides);
  const jumpChoices = JUMP_CHOICES.filter((each) => each !== "keep" || !collides);
  const isComplete = choice !== null && (jumped.length === 0 || jump !== null);

  function follow(): Promise<void> {
    const { id } = record.patient;
    const { effectiveFrom: zoneFrom, ...change } = zoneChange(zone, openedAt, jump ?? "keep");
    const skips = effects
      .flatMap((effect) => effect.skipped)
      .flatMap(
        (dose) => answerDose(id, dose, { action: "skipped", reason: t("jumped.reason") }).writes,
      );
    const seen = { timeZone: home };
    return record.save(...skips, changePatientWrite(id, { ...change, zoneFrom, seen }));
  }

  async function confirm(): Promise<void> {
    await (choice === "keep" ? onKeep?.() : follow());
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
          options={jumpChoices.map((value) => ({
            value,
            label: t(`jumped.${value === "now" && hasSeveral ? "lastNow" : value}`, places),
          }))}
          value={jump}
          onChange={setJump}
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
