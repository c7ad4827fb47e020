import { CloudOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useSync } from "@/components/record/context";
import { Screen } from "@/components/shell/screen";
import { ChoiceGroup } from "@/components/ui/choice";
import { Notice } from "@/components/ui/notice";
import { type Paper, PAPERS } from "@/lib/platform/pdf/vocabulary";

const PAPER_KEY = "careloop-paper";
const LETTER_COUNTRIES = /-(US|CA|MX|PH|CL|CO|VE|CR|GT|PA|DO|SV|PR)$/;
/** Many browsers say "en-US" wherever they are, so the device's zone must agree. */
const LETTER_ZONES = /^(America\/(?!Sao_Paulo|Argentina)|Pacific\/Honolulu|Asia\/Manila)/;

/** A matter of the device and its printer, and not of the record. */
function usualPaper(): Paper {
  const chosen = PAPERS.find((paper) => paper === localStorage.getItem(PAPER_KEY));
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  const isLetter = LETTER_COUNTRIES.test(navigator.language) && LETTER_ZONES.test(timeZone);
  return chosen ?? (isLetter ? "letter" : "a4");
}

interface PrintFrameProps {
  title: string;
  back: string;
  children(paper: Paper): ReactNode;
}

/** A screen of documents, with the choice of paper that they share. */
export function PrintFrame({ title, back, children }: PrintFrameProps): ReactNode {
  const t = useTranslations("reports");
  const { outcome } = useSync();
  const [paper, setPaper] = useState(usualPaper);

  function choose(chosen: Paper): void {
    setPaper(chosen);
    localStorage.setItem(PAPER_KEY, chosen);
  }

  return (
    <Screen title={title} back={back}>
      {outcome === "offline" && (
        <Notice tone="warn" role="status" icon={CloudOff} title={t("offline.title")}>
          {t("offline.text")}
        </Notice>
      )}
      {children(paper)}
      <ChoiceGroup
        inline
        legend={t("paper.label")}
        options={PAPERS.map((value) => ({ value, label: t(`paper.${value}`) }))}
        value={paper}
        onChange={choose}
      />
    </Screen>
  );
}
