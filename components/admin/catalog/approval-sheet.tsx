import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Sheet } from "@/components/ui/sheet";
import type { Failure } from "@/lib/accounts/client/request";
import type { Decision } from "@/lib/catalog/admin-schema";
import type { Suggestion } from "@/lib/catalog/schema";
import { CATALOG_LIMITS } from "@/lib/catalog/vocabulary";
import { EntryPicker } from "./entry-picker";
import { Refusal } from "./refusal";

interface ApprovalSheetProps {
  suggestion: Suggestion;
  failure: Failure | null;
  onApprove: (how: Pick<Decision, "name" | "entryId">) => void;
  onClose: () => void;
}

/** A suggested name becomes a new entry, or joins one that is there under another name. */
export function ApprovalSheet(props: ApprovalSheetProps): ReactNode {
  const { suggestion, failure, onApprove, onClose } = props;
  const t = useTranslations("catalogAdmin.approval");
  const suggested = suggestion.name ?? "";
  const [name, setName] = useState(suggested);
  const [entryId, setEntryId] = useState("");
  const isBarcodeOnly = Boolean(entryId && suggestion.barcode);
  return (
    <Sheet title={t("title", { name: suggested })} onClose={onClose}>
      <EntryPicker
        catalog={suggestion.catalog}
        legend={t("which")}
        none={t("new")}
        startsWith={suggested.slice(0, CATALOG_LIMITS.query)}
        value={entryId}
        onChange={setEntryId}
      />
      {isBarcodeOnly ? (
        <p>{t("barcodeOnly")}</p>
      ) : (
        <TextField
          label={t(entryId ? "synonym" : "name")}
          hint={t("public")}
          maxLength={CATALOG_LIMITS.term}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      )}
      <Refusal failure={failure} />
      <Button
        disabled={!isBarcodeOnly && name.trim() === ""}
        onClick={() => onApprove({ name: name.trim() || undefined, entryId: entryId || undefined })}
      >
        {t("submit")}
      </Button>
    </Sheet>
  );
}
