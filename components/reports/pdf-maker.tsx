import { FileText, LoaderCircle } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { ReadyFile } from "./ready-file";
import { usePdf } from "./use-pdf";

interface MakerProps {
  /** Beneath the record's `/reports/`. */
  path: string;
  fileName: string;
  label: string;
}

function Maker({ path, fileName, label }: MakerProps): ReactNode {
  const t = useTranslations("reports.file");
  const [state, make] = usePdf(path, fileName);
  if (state.step === "ready") return <ReadyFile {...state} />;
  const progress = state.step === "sending" || state.step === "making" ? t(state.step) : null;
  return (
    <>
      {state.step === "failed" && (
        <Notice tone="warn" role="alert">
          {t(`faults.${state.fault}`)}
        </Notice>
      )}
      <Button aria-disabled={progress !== null} onClick={make}>
        {progress ? (
          <LoaderCircle aria-hidden size="1.2em" className="animate-spin" />
        ) : (
          <FileText aria-hidden size="1.2em" />
        )}
        <span aria-live="polite">{progress ?? label}</span>
      </Button>
    </>
  );
}

type PdfMakerProps = MakerProps & { query: Record<string, string> };

/** The button that makes a PDF, and then what can be done with it. A new choice starts afresh. */
export function PdfMaker({ path, query, ...rest }: PdfMakerProps): ReactNode {
  const { patient } = useRecord();
  const locale = useLocale();
  const whole = `${path}?${new URLSearchParams({ ...query, locale })}`;
  return <Maker key={`${patient.id} ${whole}`} path={whole} {...rest} />;
}
