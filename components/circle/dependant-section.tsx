import { KeyRound, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord, useSync } from "@/components/record/context";
import { LinkButton } from "@/components/shell/navigation";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/card";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import { forgetOnPurpose } from "@/lib/offline/records";
import { useCircleTask } from "./use-circle-task";

export function useIsDependant(): boolean {
  const { patient } = useRecord();
  const record = useSync().records.find(({ patientId }) => patientId === patient.id);
  return record !== undefined && record.rings && !record.isOwn;
}

function EraseSheet({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations();
  const { id, name } = useRecord().patient;
  const accountId = useRecord().account.id;
  const { syncNow } = useSync();
  const toast = useToast();
  const { run, busy, notice } = useCircleTask();

  async function erase(): Promise<void> {
    await request("DELETE", `/api/v1/dependants/${id}`);
    await forgetOnPurpose(accountId, id);
    toast({ text: t("circle.dependant.erased", { name }) });
    await syncNow();
  }

  return (
    <Sheet title={t("circle.dependant.eraseTitle", { name })} onClose={onClose}>
      <p>{t("circle.dependant.eraseText")}</p>
      {notice}
      <Button variant="secondary" onClick={onClose}>
        {t("common.cancel")}
      </Button>
      <Button variant="danger" icon={Trash2} disabled={busy} onClick={() => run(erase)}>
        {t("circle.dependant.eraseConfirm")}
      </Button>
    </Sheet>
  );
}

/** What only a guardian of someone with no account can do. */
export function DependantSection(): ReactNode {
  const t = useTranslations("circle.dependant");
  const { name } = useRecord().patient;
  const [isErasing, setErasing] = useState(false);
  if (!useIsDependant()) return null;
  return (
    <Section title={t("noAccount", { name })}>
      <p className="-mt-2 text-sm text-muted">{t("noAccountText")}</p>
      <LinkButton variant="secondary" href="/circle/invite?handOver=1">
        <KeyRound aria-hidden size="1.2em" />
        {t("handOver")}
      </LinkButton>
      <Button variant="danger" icon={Trash2} onClick={() => setErasing(true)}>
        {t("erase")}
      </Button>
      {isErasing && <EraseSheet onClose={() => setErasing(false)} />}
    </Section>
  );
}
