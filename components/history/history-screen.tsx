import { CloudOff, History } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { useQuery } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { CARD_CLASS, RowList, Section } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/states";
import { Switch } from "@/components/ui/switch";
import { localDateAt } from "@/lib/dosing/zones";
import { medicineTitle } from "@/lib/medications/words";
import { EntryRow } from "./entry-row";
import { useHistory } from "./use-history";

function Entries({ filter }: { filter: string }): ReactNode {
  const t = useTranslations("history");
  const words = useWords();
  const { zones } = useRecord().patient;
  const { entries, remote, isFetching, fetchOlder } = useHistory(filter);
  const dates = entries.map(({ at }) => localDateAt(zones, Date.parse(at)));

  return (
    <>
      {[...new Set(dates)].map((date) => (
        <Section key={date} title={words.day(date)}>
          <RowList>
            {entries.map(
              (entry, index) => dates[index] === date && <EntryRow key={entry.id} entry={entry} />,
            )}
          </RowList>
        </Section>
      ))}
      {remote.failure?.code === "offline" ? (
        <EmptyState icon={CloudOff} title={t("offline.title")} text={t("offline.text")} />
      ) : (
        <RemoteState remote={remote} />
      )}
      {!isFetching && entries.length === 0 && (
        <EmptyState icon={History} title={t("empty.title")} text={t("empty.text")} />
      )}
      {fetchOlder && !remote.failure && (
        <Button variant="secondary" aria-busy={isFetching} onClick={fetchOlder}>
          {t(isFetching ? "fetching" : "older")}
        </Button>
      )}
    </>
  );
}

/** The whole record's history, or with `?medicine=` that of one medicine. */
export default function HistoryScreen(): ReactNode {
  const t = useTranslations("history");
  const medication = useRecord().medications.get(useQuery("medicine") ?? "");
  const [withDoses, setWithDoses] = useState(false);
  const filter = `doses=${withDoses}${medication ? `&medicationId=${medication.id}` : ""}`;
  return (
    <Screen
      title={t("title")}
      kicker={medication && medicineTitle(medication)}
      back={medication ? `/medicines/view?id=${medication.id}` : "/health"}
    >
      <div className={CARD_CLASS}>
        <Switch label={t("withDoses")} checked={withDoses} onChange={setWithDoses} />
      </div>
      <Entries key={filter} filter={filter} />
    </Screen>
  );
}
