import { ShieldCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Screen } from "@/components/shell/screen";
import { FileDrop } from "@/components/ui/file-drop";
import { Notice } from "@/components/ui/notice";
import { Loading } from "@/components/ui/states";
import { IMPORT_LIMITS, MEGABYTE } from "@/lib/imports/vocabulary";
import { FoundScreen } from "./found-screen";
import { useFileReading } from "./use-file-reading";

export default function ImportScreen(): ReactNode {
  const t = useTranslations("importing");
  const { state, open, reset } = useFileReading();
  if (state.step === "read") return <FoundScreen {...state} onBack={reset} />;

  return (
    <Screen title={t("choose.title")} back="/medicines">
      <p>{t("choose.intro")}</p>
      {state.step === "choosing" && state.fault && (
        <Notice tone="bad" role="alert" title={t("choose.nothingImported")}>
          {t(`faults.${state.fault}`, { megabytes: IMPORT_LIMITS.bytes / MEGABYTE })}
        </Notice>
      )}
      {state.step === "reading" ? (
        <Loading label={t("choose.reading", { name: state.fileName })} />
      ) : (
        <FileDrop
          button={t("choose.button")}
          drop={t("choose.drop")}
          formats={t("choose.formats", { megabytes: IMPORT_LIMITS.bytes / MEGABYTE })}
          onFile={(file) => void open(file)}
        />
      )}
      <Notice tone="info" icon={ShieldCheck}>
        {t("choose.privacy")}
      </Notice>
    </Screen>
  );
}
