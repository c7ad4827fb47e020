import { BookOpen, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { EntryField } from "@/components/catalog/entry-field";
import { useEntry } from "@/components/catalog/use-entry";
import { useRecord } from "@/components/record/context";
import { useDecimalMark } from "@/components/record/use-decimal-mark";
import { ScanLinks } from "@/components/scanning/scan-links";
import { LabelNotes, PackNotes } from "@/components/scanning/scanned-notes";
import { Link } from "@/components/shell/navigation";
import { Button, IconButton } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import {
  fillingOf,
  keepsLink,
  strengthText,
  strengthTyped,
  withFilling,
} from "@/lib/catalog/client/fill";
import type { Entry } from "@/lib/catalog/schema";
import { medicineTitle } from "@/lib/medications/words";
import { useText } from "./detail-steps";
import { useErrors, useForm } from "./form-context";

const MOST_STRENGTHS = 12;

function TwinNotice(): ReactNode {
  const t = useTranslations("medicineForm.name");
  const { base, details } = useForm();
  const typed = details.name.trim().toLowerCase();
  const twin = [...useRecord().medications.values()].find(
    ({ name, status, catalogId }) =>
      status === "active" &&
      (name.toLowerCase() === typed || (catalogId && catalogId === details.catalogId)),
  );
  if (base || !twin) return null;
  return (
    <Notice tone="warn" role="status" title={t("twin", { name: medicineTitle(twin) })}>
      <Link href={`/medicines/view?id=${twin.id}`} className="link py-2.5 text-inherit">
        {t("twinLink")}
      </Link>
    </Notice>
  );
}

function LinkedEntry({ entry }: { entry: Entry }): ReactNode {
  const t = useTranslations("medicineForm.name");
  const { setDetails } = useForm();
  return (
    <div className="flex items-center gap-3 rounded-2xl bg-soft py-1 pr-1 pl-4 text-sm text-brand">
      <BookOpen aria-hidden />
      <p className="min-w-0 flex-1 py-2">{t("linked", { name: entry.name })}</p>
      <IconButton icon={X} label={t("unlink")} onClick={() => setDetails({ catalogId: null })} />
    </div>
  );
}

function CommonStrengths({ entry }: { entry: Entry }): ReactNode {
  const t = useTranslations("medicineForm.name");
  const { details, setDetails } = useForm();
  const mark = useDecimalMark();
  const texts = entry.strengths.slice(0, MOST_STRENGTHS).map((each) => strengthText(each, mark));
  return (
    <div role="group" aria-label={t("strengths")} className="flex flex-wrap gap-2 empty:hidden">
      {texts.map((strength) => (
        <Button
          key={strength}
          size="small"
          variant={strength === details.strength ? "primary" : "soft"}
          aria-pressed={strength === details.strength}
          onClick={() => setDetails({ strength })}
        >
          {strength}
        </Button>
      ))}
    </div>
  );
}

export function NameStep(): ReactNode {
  const t = useTranslations("medicineForm.name");
  const text = useText();
  const { base, details, scanned, filled = null, setDetails, setParts } = useForm();
  const linked = useEntry(details.catalogId);
  const mark = useDecimalMark();

  function choose(entry: Entry): void {
    const filling = fillingOf(entry, mark);
    filling.strength ||= strengthTyped(details.name, entry, mark);
    const next = withFilling(details, filling, filled, base !== null);
    setParts({ filled: filling, details: { ...next, catalogId: entry.id } });
  }

  function type(name: string): void {
    const linkedName = filled?.name ?? base?.medication.name ?? "";
    setDetails(keepsLink(name, linkedName) ? { name } : { name, catalogId: null });
  }

  return (
    <>
      <LabelNotes />
      <EntryField
        catalog="medicines"
        label={t("name")}
        hint={t("nameHint")}
        error={useErrors()("name")}
        value={details.name}
        onType={type}
        onChoose={choose}
      />
      {linked && <LinkedEntry entry={linked} />}
      <TwinNotice />
      <TextField
        name="strength"
        label={t("strength")}
        hint={t("strengthHint")}
        {...text("strength")}
      />
      {linked && <CommonStrengths entry={linked} />}
      <PackNotes />
      {!base && !scanned && !details.catalogId && <ScanLinks />}
    </>
  );
}
