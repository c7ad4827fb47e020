import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, buttonClass } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { CopyButton } from "./copy-button";

interface RecoveryCodesProps {
  email: string;
  codes: string[];
  onDone: () => void;
}

export function RecoveryCodes({ email, codes, onDone }: RecoveryCodesProps): ReactNode {
  const t = useTranslations("auth.codes");
  const heading = t("fileHeading", { email, url: `${location.origin}/recover` });
  const text = `${heading}\n\n${codes.join("\n")}\n`;
  const file = `data:text/plain;charset=utf-8,${encodeURIComponent(text)}`;
  return (
    <div className="flex flex-col gap-4">
      <p>{t("text")}</p>
      <RowList aria-label={t("listLabel")}>
        {codes.map((code) => (
          <li key={code} className="px-3 py-2.5 text-center text-lg font-bold tracking-wide">
            {code}
          </li>
        ))}
      </RowList>
      <div className="flex flex-wrap gap-2 *:flex-auto">
        <a
          href={file}
          download="careloop-recovery-codes.txt"
          className={buttonClass({ variant: "secondary" })}
        >
          <Download aria-hidden size="1.2em" />
          {t("download")}
        </a>
        <CopyButton text={text} />
      </div>
      <Button onClick={onDone}>{t("done")}</Button>
    </div>
  );
}
