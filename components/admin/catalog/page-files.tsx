import { FileText, Trash2, Upload } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { Button } from "@/components/ui/button";
import { FileButton } from "@/components/ui/file-drop";
import { Loading } from "@/components/ui/states";
import { request, RequestFailed } from "@/lib/accounts/client/request";
import type { Entry } from "@/lib/catalog/schema";
import { CATALOG_LIMITS } from "@/lib/catalog/vocabulary";
import { Panel } from "./panel";
import { API } from "./place";
import { Refusal } from "./refusal";

const KINDS = {
  photo: { accept: "image/jpeg,image/png,image/webp", maxBytes: CATALOG_LIMITS.photoBytes },
  leaflet: { accept: "application/pdf", maxBytes: CATALOG_LIMITS.leafletBytes },
};

interface PageFilesProps {
  entry: Entry;
  onChanged: () => void;
}

function PageFile(props: PageFilesProps & { kind: keyof typeof KINDS }): ReactNode {
  const { entry, kind, onChanged } = props;
  const t = useTranslations("catalogAdmin.files");
  const { busy, failure, run } = useTask();
  const fileId = entry.page?.[`${kind}FileId`];
  const address = `${API}/files/${fileId}`;

  async function change(file?: File): Promise<void> {
    if (file && file.size > KINDS[kind].maxBytes) throw new RequestFailed({ code: "tooLarge" });
    await request(file ? "PUT" : "DELETE", `${API}/entries/${entry.id}/${kind}`, file);
    onChanged();
  }

  return (
    <div className="flex flex-col gap-2">
      {fileId && kind === "photo" && (
        <img src={address} alt={t("photo.shown")} className="max-h-48 self-start rounded-xl" />
      )}
      {fileId && kind === "leaflet" && (
        <a href={address} className="link flex min-h-11 items-center gap-2">
          <FileText aria-hidden size="1.2em" />
          {t("leaflet.shown")}
        </a>
      )}
      <div className="flex flex-wrap gap-2">
        <FileButton
          variant="secondary"
          size="small"
          accept={KINDS[kind].accept}
          onFile={(file) => run(() => change(file))}
        >
          <Upload aria-hidden size="1.2em" />
          {t(`${kind}.${fileId ? "replace" : "add"}`)}
        </FileButton>
        {fileId && (
          <Button variant="quiet" size="small" icon={Trash2} onClick={() => run(change)}>
            {t(`${kind}.remove`)}
          </Button>
        )}
      </div>
      {busy && <Loading label={t("saving")} />}
      <Refusal failure={failure} />
    </div>
  );
}

export function PageFiles(props: PageFilesProps): ReactNode {
  const t = useTranslations("catalogAdmin.files");
  if (!props.entry.page) return <Panel title={t("title")} text={t("needSource")} />;
  return (
    <Panel title={t("title")} text={t("text", { megabytes: CATALOG_LIMITS.photoBytes / 2 ** 20 })}>
      <PageFile kind="photo" {...props} />
      <PageFile kind="leaflet" {...props} />
    </Panel>
  );
}
