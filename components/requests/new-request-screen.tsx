import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useManagement } from "@/components/managed/use-management";
import { useRecord } from "@/components/record/context";
import { LinkRow } from "@/components/shell/link-row";
import { useQuery } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { RowList } from "@/components/ui/card";
import { REQUEST_KINDS } from "@/lib/requests/vocabulary";
import { KIND_ICONS } from "./kinds";
import { RequestForm } from "./request-form";

/** A family carer keeps stock, reports side effects and records doses without asking. */
const CARERS_KINDS = ["changeTime", "other"] as const;

export default function NewRequestScreen(): ReactNode {
  const t = useTranslations("requests");
  const { relation, medications, patient } = useRecord();
  const { management } = useManagement();
  const medicationId = medications.get(useQuery("medicine") ?? "")?.id ?? null;
  const asked = useQuery("kind");
  const kinds = relation === "family" ? CARERS_KINDS : REQUEST_KINDS;
  const kind = kinds.find((each) => each === asked);
  const kicker = management
    ? t("to", { name: management.manager.name })
    : t("about", { name: patient.name });
  if (kind) return <RequestForm key={kind} {...{ kind, medicationId, kicker }} />;

  const about = medicationId ? `&medicine=${medicationId}` : "";
  return (
    <Screen title={t("whatAbout")} kicker={kicker} back="/requests">
      <RowList>
        {kinds.map((each) => (
          <LinkRow
            key={each}
            href={`/requests/new?kind=${each}${about}`}
            icon={KIND_ICONS[each]}
            title={t(`kinds.${each}`)}
          />
        ))}
      </RowList>
      <p className="text-sm text-muted">{t("notUrgent")}</p>
    </Screen>
  );
}
