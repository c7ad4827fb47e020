import { Hash, MessageCircle, PackagePlus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { LinkButton } from "@/components/shell/navigation";
import { Button, type ButtonLook } from "@/components/ui/button";
import type { Medication } from "@/lib/medications/schema";
import { askPath } from "@/lib/stock/ask";
import { CountSheet } from "./count-sheet";
import { RefillSheet } from "./refill-sheet";

interface StockActionsProps extends Pick<ButtonLook, "size"> {
  medication: Medication;
  quantity: number | null;
  /** For a screen whose main action is another. */
  isQuiet?: boolean;
}

/** Refill and count. Someone who may do neither can ask their carer for more. */
export function StockActions(props: StockActionsProps): ReactNode {
  const { medication, quantity, size, isQuiet } = props;
  const t = useTranslations("stock.action");
  const { can } = useRecord();
  const [sheet, setSheet] = useState<"refill" | "count" | null>(null);
  const close = (): void => setSheet(null);

  if (!can("stock:keep")) {
    const href = askPath(medication.id, quantity);
    return (
      can("requests:make") && (
        <LinkButton href={href} size={size} variant="secondary">
          <MessageCircle aria-hidden size="1.2em" />
          {t("ask")}
        </LinkButton>
      )
    );
  }
  return (
    <>
      <div className="flex w-full flex-wrap gap-2 *:flex-auto">
        <Button
          size={size}
          variant={isQuiet ? "secondary" : "primary"}
          icon={PackagePlus}
          onClick={() => setSheet("refill")}
        >
          {t("refill")}
        </Button>
        <Button size={size} variant="secondary" icon={Hash} onClick={() => setSheet("count")}>
          {t("count")}
        </Button>
      </div>
      {sheet === "refill" && <RefillSheet medication={medication} onClose={close} />}
      {sheet === "count" && <CountSheet medication={medication} onClose={close} />}
    </>
  );
}
