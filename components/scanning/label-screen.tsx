import { Camera, ImageUp, Lock, ScanText } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useCatalogSync } from "@/components/catalog/use-part";
import { Screen } from "@/components/shell/screen";
import { ChoiceGroup } from "@/components/ui/choice";
import { Notice } from "@/components/ui/notice";
import { LOCALE_NAMES } from "@/lib/platform/i18n/locales";
import { openPhoto } from "@/lib/scanning/readers/picture";
import { type LabelLanguage, readText } from "@/lib/scanning/readers/text";
import { JobStatus } from "./job-status";
import { LabelResult } from "./label-result";
import { PhotoButton } from "./photo-button";
import { useLabelText } from "./use-label-text";
import { useScanJob } from "./use-scan-job";

const LANGUAGES = [
  { value: "eng", label: LOCALE_NAMES.en },
  { value: "por", label: LOCALE_NAMES["pt-BR"] },
] as const;

const LONGEST_TEXT = 10_000;

function LabelCapture({ onText }: { onText: (text: string) => Promise<unknown> }): ReactNode {
  const t = useTranslations("scanning.label");
  const locale = useLocale();
  const job = useScanJob();
  const [language, setLanguage] = useState<LabelLanguage>(locale === "en" ? "eng" : "por");
  const [isBlank, setBlank] = useState(false);

  function read(file: File): void {
    setBlank(false);
    job.run(async (watch) => {
      const text = await readText(await openPhoto(file), language, watch);
      if (text) await onText(text.slice(0, LONGEST_TEXT));
      else setBlank(true);
    });
  }

  return (
    <>
      <div className="flex h-36 items-center justify-center rounded-2xl bg-soft text-brand">
        <ScanText aria-hidden size={84} strokeWidth={1.25} />
      </div>
      <p>{t("intro")}</p>
      {isBlank && <Notice tone="warn" role="alert" title={t("blank")} />}
      <JobStatus job={job} />
      {!job.progress && (
        <>
          <div className="grid gap-2 sm:grid-cols-2">
            <PhotoButton takesNew icon={Camera} label={t("take")} onPhoto={read} />
            <PhotoButton variant="secondary" icon={ImageUp} label={t("choose")} onPhoto={read} />
          </div>
          <ChoiceGroup
            inline
            legend={t("language")}
            options={LANGUAGES}
            value={language}
            onChange={setLanguage}
          />
        </>
      )}
      <p className="flex gap-2 text-sm text-muted">
        <Lock aria-hidden size="1.2em" className="mt-0.5" />
        {t("private")}
      </p>
    </>
  );
}

export default function LabelScreen(): ReactNode {
  const t = useTranslations("scanning.label");
  const { stored, store, clear } = useLabelText();
  useCatalogSync();
  if (stored === undefined) return null;
  return (
    <Screen title={t(stored ? "result" : "title")} back="/medicines">
      {stored ? <LabelResult text={stored} onDone={clear} /> : <LabelCapture onText={store} />}
    </Screen>
  );
}
