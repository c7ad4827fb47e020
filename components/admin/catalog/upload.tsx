import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { Button } from "@/components/ui/button";
import { Choice } from "@/components/ui/choice";
import { SelectField } from "@/components/ui/field";
import { FileDrop } from "@/components/ui/file-drop";
import { request, RequestFailed } from "@/lib/accounts/client/request";
import { type Catalog, CATALOG_LIMITS, ENCODINGS } from "@/lib/catalog/vocabulary";
import { Panel } from "./panel";
import { API } from "./place";
import { Refusal } from "./refusal";

const LONGEST_NAME = 200;

interface UploadProps {
  catalog: Catalog;
  /** For another import to end. */
  isWaiting: boolean;
  onStarted: () => void;
}

/** It asks before it starts, because entries are never deleted. */
function Confirmation(props: UploadProps & { file: File; onClose: () => void }): ReactNode {
  const { catalog, file, isWaiting, onStarted, onClose } = props;
  const t = useTranslations("catalogAdmin.import");
  const { busy, failure, run } = useTask();
  const [encoding, setEncoding] = useState("");
  const [retires, setRetires] = useState(false);

  async function start(): Promise<void> {
    if (file.size > CATALOG_LIMITS.fileBytes) throw new RequestFailed({ code: "tooLarge" });
    const name = file.name.slice(-LONGEST_NAME);
    const query = new URLSearchParams({ catalog, name, retireMissing: String(retires) });
    if (encoding) query.set("encoding", encoding);
    await request("POST", `${API}/imports?${query}`, file);
    onStarted();
    onClose();
  }

  return (
    <Panel title={file.name} text={t("lasting")}>
      <Choice
        type="checkbox"
        label={t("retire")}
        hint={t("retireHint")}
        checked={retires}
        onChange={(event) => setRetires(event.target.checked)}
      />
      <SelectField
        label={t("encoding")}
        value={encoding}
        onChange={(event) => setEncoding(event.target.value)}
      >
        <option value="">{t("detect")}</option>
        {ENCODINGS.map((one) => (
          <option key={one}>{one}</option>
        ))}
      </SelectField>
      <Refusal failure={failure} />
      <div className="flex flex-wrap gap-2">
        <Button autoFocus disabled={isWaiting} aria-busy={busy} onClick={() => run(start)}>
          {t(busy ? "sending" : isWaiting ? "waiting" : "start")}
        </Button>
        <Button variant="quiet" disabled={busy} onClick={onClose}>
          {t("other")}
        </Button>
      </div>
    </Panel>
  );
}

export function Upload(props: UploadProps): ReactNode {
  const t = useTranslations("catalogAdmin.import");
  const [file, setFile] = useState<File | null>(null);
  if (file) return <Confirmation {...props} file={file} onClose={() => setFile(null)} />;
  return (
    <FileDrop
      button={t("choose")}
      drop={t("drop")}
      formats={t(`formats.${props.catalog}`, { megabytes: CATALOG_LIMITS.fileBytes / 2 ** 20 })}
      onFile={setFile}
    />
  );
}
