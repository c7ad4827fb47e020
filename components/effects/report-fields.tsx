import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { WhenFields } from "@/components/record/when-fields";
import { goBack } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { useReversible } from "@/components/today/use-answer";
import { Button } from "@/components/ui/button";
import { TextArea } from "@/components/ui/field";
import { changeList, untracked } from "@/lib/effects/checklist";
import { type FormFault, readForm, type ReportForm, tickTyped } from "@/lib/effects/form";
import type { EffectReport } from "@/lib/effects/schema";
import { MAX_EFFECT_NOTE_LENGTH } from "@/lib/effects/vocabulary";
import { addReport, correctReport, type ReportFacts } from "@/lib/effects/writes";
import { medicineTitle } from "@/lib/medications/words";
import type { Reversible } from "@/lib/offline/answers";
import { MedicineSelect } from "./medicine-select";
import { useChecklist } from "./use-checklist";
import { useAbout, useReports } from "./use-reports";
import { WhatFields } from "./what-fields";
import { WhoIsTold } from "./who-is-told";

const HOME = "/health/side-effects";
const RECENT_REPORTS = 5;

interface ReportFieldsProps {
  start: ReportForm;
  /** The report that is being corrected. */
  report?: EffectReport;
  /** Keeps the form on the device, or with null forgets it. */
  keep: (form: ReportForm | null) => unknown;
}

function showFault(): void {
  document.querySelector("main [role=alert]")?.scrollIntoView({ block: "center" });
}

export function ReportFields({ start, report, keep }: ReportFieldsProps): ReactNode {
  const t = useTranslations("effects");
  const { account, patient, medications } = useRecord();
  const commit = useReversible();
  const about = useAbout();
  const [form, setForm] = useState(start);
  const [fault, setFault] = useState<FormFault | null>(null);
  const [isSaving, setSaving] = useState(false);
  const medication = medications.get(form.medicationId);
  const checklist = useChecklist(medication);
  const recent = useReports()?.slice(0, RECENT_REPORTS) ?? [];
  const recentNames = recent.flatMap(({ effects }) => effects.map(({ name }) => name));
  const offered = checklist?.names ?? changeList([], { add: recentNames, remove: [] });

  function change(next: ReportForm): void {
    setForm(next);
    setFault(null);
    keep(next);
  }

  function changesFor(facts: ReportFacts): Reversible[] {
    if (report) return [correctReport(about(facts), report, facts)];
    const origin = { medicationId: medication?.id ?? null, reportedById: account.id };
    const added = addReport(about(facts), { ...facts, ...origin });
    // New words join the checklist, so that next time they are one tap.
    const names = facts.effects.map(({ name }) => name);
    const add = checklist ? untracked(checklist.names, names) : [];
    return checklist && add.length > 0 ? [added, checklist.edit({ add })] : [added];
  }

  async function save(): Promise<void> {
    const whole = tickTyped(form);
    const facts = readForm(whole, patient.zones, Date.now(), report);
    if (typeof facts === "string") {
      change(whole);
      setFault(facts);
      return void requestAnimationFrame(showFault);
    }
    setSaving(true);
    const done = t(report ? "form.corrected" : "form.saved");
    await commit(changesFor(facts), done).catch((error: unknown) => {
      setSaving(false);
      throw error;
    });
    leave();
  }

  function leave(): void {
    keep(null);
    goBack(HOME);
  }

  return (
    <Screen
      title={t(report ? "form.correctTitle" : "report")}
      kicker={report && medication && medicineTitle(medication)}
      back={leave}
      footer={
        <Button disabled={isSaving} onClick={save}>
          {t("form.save")}
        </Button>
      }
    >
      <div className="flex flex-col gap-5">
        {!report && (
          <MedicineSelect
            label={t("form.medicine")}
            none={t("form.notSure")}
            value={medication?.id ?? ""}
            onChange={(medicationId) => change({ ...form, medicationId })}
          />
        )}
        <WhatFields form={form} fault={fault} onChange={change} offered={offered} />
        <WhenFields when={form.when} fault={fault} onChange={(when) => change({ ...form, when })} />
        <TextArea
          label={t("form.note")}
          rows={2}
          maxLength={MAX_EFFECT_NOTE_LENGTH}
          value={form.note}
          onChange={(event) => change({ ...form, note: event.target.value })}
        />
        {!report && <WhoIsTold />}
      </div>
    </Screen>
  );
}
