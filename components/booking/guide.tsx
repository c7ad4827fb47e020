import {
  Bone,
  Brain,
  CloudRain,
  Droplets,
  Ear,
  Eye,
  Hand,
  HeartPulse,
  type LucideIcon,
  PersonStanding,
  Soup,
} from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { CARD_CLASS } from "@/components/ui/card";
import { Choice } from "@/components/ui/choice";
import { BODY_PARTS, type BodyPart, type ComplaintName, isWarning } from "@/lib/booking/guide";
import type { Directory } from "@/lib/clinic/schema";
import { EmergencyLine } from "./emergency";
import { GuideAnswer } from "./guide-answer";

const ICONS: Record<BodyPart, LucideIcon> = {
  head: Brain,
  eyes: Eye,
  face: Ear,
  chest: HeartPulse,
  belly: Soup,
  pelvis: Droplets,
  limbs: Bone,
  skin: Hand,
  mind: CloudRain,
  whole: PersonStanding,
};

const TILE_CLASS = `${CARD_CLASS} flex min-h-24 flex-col items-center justify-center gap-1 p-2 leading-tight font-bold hover:bg-soft`;

function Parts({ onChoose }: { onChoose(part: BodyPart): void }): ReactNode {
  const t = useTranslations("booking.guide.parts");
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(min(8rem,100%),1fr))] gap-2">
      {(Object.entries(ICONS) as [BodyPart, LucideIcon][]).map(([part, Icon]) => (
        <button key={part} type="button" className={TILE_CLASS} onClick={() => onChoose(part)}>
          <Icon aria-hidden size={32} className="text-brand" />
          {t(part)}
        </button>
      ))}
    </div>
  );
}

/** From a body part to a specialty. What is ticked stays in memory: in no address, store or call. */
export function Guide({ directory }: { directory: Directory }): ReactNode {
  const t = useTranslations("booking");
  const [part, setPart] = useState<BodyPart | null>(null);
  const [ticked, setTicked] = useState<ComplaintName[]>([]);
  const [isAsked, setIsAsked] = useState(false);

  function startOver(): void {
    setPart(null);
    setTicked([]);
  }

  function changeAnswers(): void {
    setIsAsked(false);
    setTicked(ticked.filter((name) => !isWarning(name)));
  }

  function toggle(name: ComplaintName): void {
    setTicked(ticked.includes(name) ? ticked.filter((each) => each !== name) : [name, ...ticked]);
  }

  // A warning sign waits for no button.
  if (isAsked || ticked.some(isWarning)) {
    return <GuideAnswer directory={directory} complaints={ticked} onBack={changeAnswers} />;
  }
  if (!part) {
    return (
      <Screen title={t("guide.where")} kicker={t("title")} back="/visits/book">
        <EmergencyLine number={directory.rules.emergencyNumber} />
        <Parts onChoose={setPart} />
        <p className="text-sm text-muted">{t("guide.origin")}</p>
      </Screen>
    );
  }
  const next = (
    <Button onClick={() => setIsAsked(true)}>
      {t(ticked.length > 0 ? "guide.suggest" : "guide.noneOfThese")}
    </Button>
  );
  return (
    <Screen
      title={t("guide.what")}
      kicker={t(`guide.parts.${part}`)}
      back={startOver}
      footer={next}
    >
      <fieldset className="flex min-w-0 flex-col gap-2">
        <legend className="mb-2 text-muted">{t("guide.tick")}</legend>
        {BODY_PARTS[part].map((name) => (
          <Choice
            key={name}
            type="checkbox"
            label={t(`guide.complaints.${name}`)}
            checked={ticked.includes(name)}
            onChange={() => toggle(name)}
          />
        ))}
      </fieldset>
    </Screen>
  );
}
