import { Archive, ArchiveRestore } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { request } from "@/lib/accounts/client/request";
import type { EntryEdit } from "@/lib/catalog/admin-schema";
import type { EntryDetail } from "@/lib/catalog/schema";
import { EntryPicker } from "./entry-picker";
import { EntryRows } from "./entry-rows";
import { Panel } from "./panel";
import { API } from "./place";
import { Refusal } from "./refusal";

interface RetirementProps {
  entry: EntryDetail;
  onChanged: () => void;
}

export function Retirement({ entry, onChanged }: RetirementProps): ReactNode {
  const t = useTranslations("catalogAdmin.retire");
  const { failure, run } = useTask();
  const [isChoosing, setChoosing] = useState(false);
  const [chosen, setChosen] = useState("");
  const { id, catalog, name, retired, replacedBy } = entry;

  function change(edit: EntryEdit): Promise<void> {
    return run(async () => {
      await request("PATCH", `${API}/entries/${id}`, edit);
      setChoosing(false);
      onChanged();
    });
  }

  function startChoosing(): void {
    setChosen("");
    setChoosing(true);
  }

  return (
    <Panel title={t(retired ? "isRetired" : "inUse")} text={t(retired ? "retiredText" : "text")}>
      {replacedBy && (
        <div className="flex flex-col gap-1.5">
          <p className="font-bold">{t("replacedBy")}</p>
          <EntryRows entries={[replacedBy]} />
        </div>
      )}
      <div className="flex flex-wrap gap-2">
        <Button variant="secondary" size="small" icon={Archive} onClick={startChoosing}>
          {t(retired ? "choose" : "open")}
        </Button>
        {retired && (
          <Button
            variant="soft"
            size="small"
            icon={ArchiveRestore}
            onClick={() => change({ retired: false })}
          >
            {t("restore")}
          </Button>
        )}
      </div>
      {!isChoosing && <Refusal failure={failure} />}
      {isChoosing && (
        <Sheet title={t("title", { name })} onClose={() => setChoosing(false)}>
          <EntryPicker
            catalog={catalog}
            legend={t("replacedBy")}
            none={t("nothing")}
            exceptId={id}
            value={chosen}
            onChange={setChosen}
          />
          <Refusal failure={failure} />
          <Button onClick={() => change({ retired: true, replacedById: chosen || null })}>
            {t("submit")}
          </Button>
        </Sheet>
      )}
    </Panel>
  );
}
