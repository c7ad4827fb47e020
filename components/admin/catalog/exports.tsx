import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { Button } from "@/components/ui/button";
import { download } from "@/components/ui/download";
import { Loading } from "@/components/ui/states";
import { requestFile } from "@/lib/accounts/client/request";
import type { Catalog } from "@/lib/catalog/vocabulary";
import { Panel } from "./panel";
import { API } from "./place";
import { Refusal } from "./refusal";

const PARTS = ["own", "all"] as const;

export function Exports({ catalog }: { catalog: Catalog }): ReactNode {
  const t = useTranslations("catalogAdmin.export");
  const { busy, failure, run } = useTask();

  async function save(part: (typeof PARTS)[number]): Promise<void> {
    const file = await requestFile(`${API}/export?catalog=${catalog}&part=${part}`);
    download(file, `${catalog}-catalog.csv`);
  }

  return (
    <Panel title={t("title")} text={t("text")}>
      <div className="flex flex-wrap gap-2">
        {PARTS.map((part) => (
          <Button
            key={part}
            variant="secondary"
            size="small"
            icon={Download}
            onClick={() => run(() => save(part))}
          >
            {t(part)}
          </Button>
        ))}
      </div>
      {busy && <Loading label={t("working")} />}
      <Refusal failure={failure} />
    </Panel>
  );
}
