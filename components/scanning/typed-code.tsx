import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { type Pack, type PackFault, readPack } from "@/lib/scanning/pack";

/** For a worn code or a device with no camera. A hand-held scanner types here too. */
export function TypedCode({ onPack }: { onPack: (pack: Pack) => void }): ReactNode {
  const t = useTranslations("scanning.barcode");
  const { today } = useRecord();
  const [text, setText] = useState("");
  const [fault, setFault] = useState<PackFault | null>(null);

  function submit(event: FormEvent): void {
    event.preventDefault();
    const pack = readPack({ text }, today);
    if (typeof pack === "string") setFault(pack);
    else onPack(pack);
  }

  return (
    <form noValidate onSubmit={submit} className="mt-3 flex flex-col gap-3">
      <TextField
        label={t("number")}
        hint={t("numberHint")}
        error={fault && t(`typed.${fault}`)}
        inputMode="numeric"
        autoComplete="off"
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          setFault(null);
        }}
      />
      <Button type="submit" variant="secondary">
        {t("lookUp")}
      </Button>
    </form>
  );
}
