import { Check, Undo2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import {
  asNeededRuleAt,
  checkAsNeeded,
  type Intake,
  type LimitBreach,
} from "@/lib/dosing/as-needed";
import type { DoseEvent, RuleOf } from "@/lib/dosing/schema";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import { answerAsNeeded } from "@/lib/offline/answers";
import { regimenIn } from "@/lib/offline/overlay";
import { HOUR, MINUTE, toIso } from "@/lib/platform/time/zone";
import { IntakeForm } from "./intake-form";
import { useReversible } from "./use-answer";

interface LimitNoticeProps {
  rule: RuleOf<"asNeeded">;
  breach: LimitBreach;
  unit: string;
}

function LimitNotice({
  rule,
  breach: { limit, nextAllowedAt },
  unit,
}: LimitNoticeProps): ReactNode {
  const t = useTranslations("today.asNeeded");
  const words = useWords();
  const gap = words.duration((rule.minHours ?? 0) * HOUR);
  const maximum = words.amount(rule.maxQuantityPer24h ?? 0, unit);
  const next = nextAllowedAt && words.moment(Math.ceil(nextAllowedAt / MINUTE) * MINUTE);
  return (
    <Notice tone="bad" role="alert" title={t(limit, { gap, maximum })}>
      {next && <p>{t("nextAllowed", { moment: next })}</p>}
      <p>{t("ask")}</p>
    </Notice>
  );
}

interface AsNeededSheetProps {
  medication: Medication;
  /** The recorded dose that is being corrected. */
  former?: DoseEvent;
  onClose: () => void;
}

/** Records an as-needed dose. Past a limit it warns, and still records what really happened. */
export default function AsNeededSheet({
  medication,
  former,
  onClose,
}: AsNeededSheetProps): ReactNode {
  const t = useTranslations("today");
  const record = useRecord();
  const commit = useReversible();
  const [at] = useState(() => (former ? Date.parse(former.at) : Date.now()));
  const [isSaving, setSaving] = useState(false);
  // As it stood on opening: the dose being saved must not count against itself.
  const [regimen] = useState(() => regimenIn(record, medication));
  const rule = asNeededRuleAt(regimen, at);
  const name = medicineTitle(medication);

  async function save(intake: Intake | null): Promise<void> {
    setSaving(true);
    const stated = intake && { ...intake, at: toIso(intake.at) };
    const change = answerAsNeeded(record.patient.id, medication.id, stated, former);
    const text = t(intake ? "done.taken" : "done.cleared", { count: 1, name });
    await commit([change], text).finally(onClose);
  }

  function actions(intake: Intake | null): ReactNode {
    const breach = rule && intake && checkAsNeeded(rule, regimen.events, intake, former?.id);
    return (
      <>
        {breach && <LimitNotice rule={rule} breach={breach} unit={medication.unit} />}
        {breach && !former && <Button onClick={onClose}>{t("asNeeded.wait")}</Button>}
        <Button
          type="submit"
          disabled={isSaving}
          variant={breach ? "danger" : "primary"}
          icon={breach ? undefined : Check}
        >
          {t(breach ? "asNeeded.anyway" : "intake.save")}
        </Button>
        {former && (
          <Button variant="secondary" icon={Undo2} onClick={() => save(null)}>
            {t("dose.clear")}
          </Button>
        )}
      </>
    );
  }

  return (
    <Sheet title={name} onClose={onClose}>
      <IntakeForm
        initial={{ at, quantity: former?.quantity ?? rule?.quantity ?? 1 }}
        unit={medication.unit}
        onSubmit={save}
      >
        {actions}
      </IntakeForm>
    </Sheet>
  );
}
