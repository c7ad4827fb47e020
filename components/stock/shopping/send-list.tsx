import { Share2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CopyButton } from "@/components/accounts/copy-button";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { useToast } from "@/components/ui/toast";

/** Shares or copies the list. Where a browser can do neither, the text is there to select. */
export function SendList({ text }: { text: string }): ReactNode {
  const t = useTranslations("stock.shopping");
  const toast = useToast();

  function share(): void {
    navigator.share({ text }).catch((error: Error) => {
      // Closing the phone's list of apps is no fault.
      if (error.name !== "AbortError") toast({ text: t("notShared") });
    });
  }

  return (
    <>
      <div className="flex flex-wrap gap-2 *:flex-auto">
        {"share" in navigator && (
          <Button icon={Share2} onClick={share}>
            {t("share")}
          </Button>
        )}
        <CopyButton key={text} text={text} />
      </div>
      <Disclosure title={t("asText")}>
        <p className="whitespace-pre-line select-all">{text}</p>
      </Disclosure>
    </>
  );
}
