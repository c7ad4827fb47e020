import { Volume2 } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MedicineIcon } from "@/components/medicines/medicine-icon";
import { PhotosOr } from "@/components/photos/photos-or";
import { capitalise, useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { medicineTitle } from "@/lib/medications/words";
import type { MedicineDose } from "@/lib/offline/days";
import { speak } from "./use-ringing";

interface DoseFaceProps {
  dose: MedicineDose;
  /** What the read-aloud button says. Without it there is no such button. */
  speech?: string;
}

/** One medicine, large enough to check against the one in the hand. */
export function DoseFace({ dose: { medication, quantity }, speech }: DoseFaceProps): ReactNode {
  const t = useTranslations();
  const locale = useLocale();
  const words = useWords();
  const { shape, colour, instructions } = medication;
  const look = [shape && t(`common.shape.${shape}`), colour && t(`common.colour.${colour}`)].filter(
    Boolean,
  );
  return (
    <Card
      aria-live="polite"
      className="flex flex-col items-center gap-1.5 py-5 text-center *:max-w-full"
    >
      <PhotosOr medication={medication}>
        <MedicineIcon look={medication} size="large" />
      </PhotosOr>
      <h3 className="mt-1 text-2xl font-bold">{medicineTitle(medication)}</h3>
      <p className="text-xl">{capitalise(words.amount(quantity, medication.unit))}</p>
      {instructions && <p>{capitalise(instructions)}</p>}
      {look.length > 0 && <p className="text-muted">{capitalise(look.join(", "))}</p>}
      {speech && "speechSynthesis" in window && (
        <Button
          variant="soft"
          size="small"
          icon={Volume2}
          className="mt-1"
          onClick={() => speak(speech, locale)}
        >
          {t("alarm.readAloud")}
        </Button>
      )}
    </Card>
  );
}
