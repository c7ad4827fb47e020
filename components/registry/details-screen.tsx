import { MailOpen } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRecord, useSync } from "@/components/record/context";
import { LinkRow } from "@/components/shell/link-row";
import { goBack } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Card, RowList } from "@/components/ui/card";
import { useToast } from "@/components/ui/toast";
import { CLAIM_PATH } from "@/lib/registry/vocabulary";
import { DetailsEditor } from "./details-editor";
import { DetailsFacts } from "./details-facts";
import { useDetails } from "./use-details";

export default function DetailsScreen(): ReactNode {
  const t = useTranslations("registry");
  const { patient, relation, can } = useRecord();
  const { syncNow } = useSync();
  const toast = useToast();
  const details = useDetails(patient.id);

  function saved(): void {
    toast({ text: t("own.saved") });
    void syncNow();
    goBack("/settings");
  }

  return (
    <Screen title={t("own.title")} back="/settings">
      <p>{t("own.text")}</p>
      <RemoteState remote={details} />
      {details.value &&
        (can("details:edit") ? (
          <DetailsEditor patient={details.value} onSaved={saved} />
        ) : (
          <Card>
            <DetailsFacts patient={details.value} />
          </Card>
        ))}
      {relation === "self" && (
        <RowList className="mt-4">
          <LinkRow href={CLAIM_PATH} icon={MailOpen} title={t("claim.link")} />
        </RowList>
      )}
    </Screen>
  );
}
