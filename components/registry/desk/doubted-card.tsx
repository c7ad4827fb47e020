import { UserRoundPen } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { AttentionCard } from "@/components/diary/attention/attention-card";
import { useLiveRemote } from "@/components/diary/live";
import { RowList } from "@/components/ui/card";
import { request } from "@/lib/accounts/client/request";
import type { Found } from "@/lib/registry/schema";
import { PatientRows } from "./patient-rows";

const load = (): Promise<Pick<Found, "items">> => request("GET", "/api/v1/register/doubted");

export function DoubtedCard(): ReactNode {
  const t = useTranslations("registry.doubt");
  const patients = useLiveRemote(load).value?.items ?? [];
  if (patients.length === 0) return null;
  return (
    <AttentionCard
      icon={UserRoundPen}
      title={t("card")}
      count={patients.length}
      text={t("cardText")}
    >
      <RowList>
        <PatientRows patients={patients} />
      </RowList>
    </AttentionCard>
  );
}
