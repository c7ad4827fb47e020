import { Baby, KeyRound, Users } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { useRecord, useSync } from "@/components/record/context";
import { RecordProvider } from "@/components/record/record-provider";
import { RemindersOffNotice } from "@/components/reminders/reminders-off-notice";
import { AllMessages } from "@/components/shell/language-provider";
import { LinkRow } from "@/components/shell/link-row";
import { Screen } from "@/components/shell/screen";
import { SettingsRow } from "@/components/shell/settings-row";
import { RowList } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { EmptyState, Loading } from "@/components/ui/states";
import { byNeed, type Need } from "@/lib/circle/need";
import { LostRecords } from "./lost-records";
import { PersonCard } from "./person-card";

/** Each card works out its own person's need, and the list puts the greatest first. */
function PersonList({ patientIds }: { patientIds: string[] }): ReactNode {
  const t = useTranslations("common");
  const { account } = useRecord();
  const [needs, setNeeds] = useState<Record<string, Need>>({});
  const weigh = useCallback((id: string, need: Need) => {
    setNeeds((known) => ({ ...known, [id]: need }));
  }, []);
  return (
    <ul className="flex flex-col gap-3">
      {patientIds
        .toSorted((a, b) => byNeed(needs[a], needs[b]))
        .map((patientId) => (
          <li key={patientId}>
            <RecordProvider
              account={account}
              patientId={patientId}
              waiting={<Loading label={t("loading")} />}
            >
              <AllMessages>
                <PersonCard onWeighed={weigh} />
              </AllMessages>
            </RecordProvider>
          </li>
        ))}
    </ul>
  );
}

/** The carer's home. */
export default function PeopleScreen(): ReactNode {
  const t = useTranslations("circle");
  const { records, outcome } = useSync();
  const patientIds = records.filter(({ isOwn }) => !isOwn).map(({ patientId }) => patientId);
  const isCarer = patientIds.length > 0;
  return (
    <Screen title={t("people.title")} back={isCarer ? undefined : "/circle"}>
      <LostRecords />
      {isCarer && outcome && outcome !== "ok" && (
        <Notice tone="warn" role="status">
          {t("people.stale")}
        </Notice>
      )}
      {isCarer && <RemindersOffNotice />}
      {isCarer ? (
        <PersonList patientIds={patientIds} />
      ) : (
        <EmptyState icon={Users} title={t("people.empty")} text={t("people.emptyText")} />
      )}
      <RowList>
        <LinkRow
          href="/people/join"
          icon={KeyRound}
          title={t("join.title")}
          hint={t("join.hint")}
        />
        <LinkRow
          href="/people/new"
          icon={Baby}
          title={t("dependant.title")}
          hint={t("dependant.hint")}
        />
      </RowList>
      <SettingsRow />
    </Screen>
  );
}
