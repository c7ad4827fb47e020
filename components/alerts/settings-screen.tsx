import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useWords } from "@/components/record/use-words";
import { useChangePatient } from "@/components/settings/use-change-patient";
import { Screen } from "@/components/shell/screen";
import { RowList } from "@/components/ui/card";
import { SelectField } from "@/components/ui/field";
import { LONGEST_HAND_ON, WAITS } from "@/lib/escalation/vocabulary";
import { MINUTE } from "@/lib/platform/time/zone";
import { ContactSection } from "./contact-section";
import { NoticeChoices } from "./notice-choices";
import { useWays } from "./use-ways";
import { CarersWays } from "./ways-notice";

/** Who is told, in their order, with this circle's names and times. */
function Ladder(): ReactNode {
  const t = useTranslations("alerts.settings");
  const { duration } = useWords();
  const list = new Intl.ListFormat(useLocale());
  const wait = useRecord().patient.escalateAfterMinutes;
  const links = useItems("links");
  if (!links) return null;
  const carers = links.filter(({ state }) => state === "active");
  carers.sort((a, b) => Number(b.isPrimary) - Number(a.isPrimary));
  const [name, ...others] = carers.map((link) => link.name);
  const alone = duration(Math.min(wait, LONGEST_HAND_ON) * MINUTE);
  const steps = [
    name ? t("first", { name, wait: duration(wait * MINUTE) }) : t("nobody"),
    others.length > 0 && t("others", { names: list.format(others), wait: alone }),
    t("misses"),
  ];
  return (
    <RowList>
      {steps.filter(Boolean).map((step, index) => (
        <li key={index} className="flex items-start gap-3 px-4 py-3 text-sm">
          <span className="flex size-[1.75em] flex-none items-center justify-center rounded-full bg-soft font-bold text-brand">
            {index + 1}
          </span>
          <span className="min-w-0">{step}</span>
        </li>
      ))}
    </RowList>
  );
}

function WaitField(): ReactNode {
  const t = useTranslations("alerts.settings");
  const { duration } = useWords();
  const change = useChangePatient();
  const wait = useRecord().patient.escalateAfterMinutes;
  // Another program may have set a time that is not on offer here.
  const waits = [...new Set([...WAITS, wait])].sort((a, b) => a - b);
  return (
    <SelectField
      label={t("wait")}
      hint={t("waitHint")}
      value={wait}
      onChange={({ target }) => change({ escalateAfterMinutes: Number(target.value) })}
    >
      {waits.map((minutes) => (
        <option key={minutes} value={minutes}>
          {duration(minutes * MINUTE)}
        </option>
      ))}
    </SelectField>
  );
}

export default function AlertSettingsScreen(): ReactNode {
  const t = useTranslations("alerts.settings");
  const { can } = useRecord();
  const ways = useWays();
  return (
    <Screen title={t("title")} back="/alerts">
      {can("alerts:configure") && <WaitField />}
      <Ladder />
      {ways && <CarersWays ways={ways} />}
      <ContactSection ways={ways} />
      {can("notices:choose") && <NoticeChoices />}
    </Screen>
  );
}
