import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Screen } from "@/components/shell/screen";
import { RowList } from "@/components/ui/card";
import { TextField } from "@/components/ui/field";
import { offerOf } from "@/lib/booking/finding";
import type { Directory } from "@/lib/clinic/schema";
import { PractitionerRow, roleOf, SiteRow, SpecialtyRow } from "./rows";

const WAYS = ["specialty", "practitioner", "site"] as const;
type Way = (typeof WAYS)[number];

/** A shorter list is quicker to read than to search. */
const SEARCH_FROM = 9;

export function isWay(by: string | undefined): by is Way {
  return WAYS.some((way) => way === by);
}

function plain(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

function entriesOf(directory: Directory, by: Way): { words: string[]; row: ReactNode }[] {
  const { specialties, practitioners, sites } = offerOf(directory, {});
  return {
    specialty: specialties.map((of) => ({
      words: [of.name],
      row: <SpecialtyRow key={of.id} {...{ directory, of }} />,
    })),
    practitioner: practitioners.map((of) => ({
      words: [of.name, roleOf(directory, of), ...of.languages],
      row: <PractitionerRow key={of.id} {...{ directory, of }} />,
    })),
    site: sites.map((of) => ({
      words: [of.name, of.address],
      row: <SiteRow key={of.id} {...{ directory, of }} />,
    })),
  }[by];
}

/** The specialties, practitioners or sites at which something can be booked. */
export function FindList({ directory, by }: { directory: Directory; by: Way }): ReactNode {
  const t = useTranslations("booking");
  const [typed, setTyped] = useState("");
  const entries = entriesOf(directory, by);
  const terms = plain(typed).split(/\s+/);
  const found = entries.filter(({ words }) =>
    terms.every((term) => plain(words.join(" ")).includes(term)),
  );
  return (
    <Screen title={t(`find.${by}`)} kicker={t("title")} back="/visits/book">
      {entries.length >= SEARCH_FROM && (
        <TextField
          type="search"
          label={t("find.search")}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      )}
      {found.length > 0 && <RowList>{found.map(({ row }) => row)}</RowList>}
      <p role="status" className="text-muted">
        {found.length === 0 && t("find.nothing")}
      </p>
    </Screen>
  );
}
