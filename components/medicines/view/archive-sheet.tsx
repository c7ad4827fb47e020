import { Archive } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { WhyField } from "@/components/history/why-field";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";

interface ArchiveSheetProps {
  onArchive: (why: string) => void;
  onClose: () => void;
}

/** Whoever stops someone else's medicine gets to say why. */
export function ArchiveSheet({ onArchive, onClose }: ArchiveSheetProps): ReactNode {
  const t = useTranslations("medicines.view");
  const [why, setWhy] = useState("");

  function archive(): void {
    onArchive(why);
    onClose();
  }

  return (
    <Sheet title={t("removal")} onClose={onClose}>
      <WhyField value={why} onChange={setWhy} />
      <Button icon={Archive} onClick={archive}>
        {t("archive")}
      </Button>
    </Sheet>
  );
}
