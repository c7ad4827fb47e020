import { CircleCheck, FileText, Hash, ShoppingBasket } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useDraft } from "@/components/record/use-draft";
import { useWords } from "@/components/record/use-words";
import { LinkRow } from "@/components/shell/link-row";
import { Screen } from "@/components/shell/screen";
import { RowList, Section } from "@/components/ui/card";
import { ChoiceGroup } from "@/components/ui/choice";
import { EmptyState, Loading } from "@/components/ui/states";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import { SHOPPING_PERIODS } from "@/lib/stock/vocabulary";
import { BoughtRow, ToBuyRow } from "./rows";
import { SendList } from "./send-list";
import { type ShoppingList, useShoppingList } from "./use-list";
import { useListWords } from "./use-list-words";

const USUAL_DAYS = 30;

function linkTo(medication: Medication): { href: string; title: string } {
  return { href: `/medicines/stock?id=${medication.id}`, title: medicineTitle(medication) };
}

function Part({ title, children }: { title: string; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return null;
  return (
    <Section title={title}>
      <RowList>{children}</RowList>
    </Section>
  );
}

function List({ list }: { list: ShoppingList }): ReactNode {
  const t = useTranslations("stock.shopping");
  const listWords = useListWords(list);
  const date = useWords().date(list.until, "full");
  const text = listWords.text();
  return (
    <>
      {list.counted.size === 0 && (
        <EmptyState icon={ShoppingBasket} title={t("none.title")} text={t("none.text")} />
      )}
      {list.counted.size > 0 && list.toBuy.length === 0 && (
        <EmptyState
          icon={CircleCheck}
          title={t("enough.title")}
          text={t("enough.text", { date })}
        />
      )}
      <Part title={t("toBuy", { date })}>
        {list.toBuy.map((item) => (
          <ToBuyRow key={item.stock.medication.id} item={item} listWords={listWords} />
        ))}
      </Part>
      <Part title={t("toRenew")}>
        {list.toRenew.map((stock) => (
          <LinkRow
            key={stock.medication.id}
            {...linkTo(stock.medication)}
            icon={FileText}
            hint={listWords.renewal(stock)}
          />
        ))}
      </Part>
      {text && <SendList text={text} />}
      <Part title={t("bought")}>
        {list.bought.map((item) => (
          <BoughtRow key={item.line.id} {...item} />
        ))}
      </Part>
      <Part title={t("uncounted")}>
        {list.uncounted.map((medication) => (
          <LinkRow key={medication.id} {...linkTo(medication)} icon={Hash} />
        ))}
      </Part>
    </>
  );
}

export default function ShoppingScreen(): ReactNode {
  const t = useTranslations();
  const { stored, store } = useDraft<number>("shopping-days");
  const days = stored ?? USUAL_DAYS;
  const list = useShoppingList(days);
  return (
    <Screen title={t("stock.shopping.title")} back="/medicines">
      {Boolean(list?.counted.size) && (
        <ChoiceGroup<number>
          inline
          legend={t("stock.shopping.period")}
          options={SHOPPING_PERIODS.map((value) => ({ value, label: value }))}
          value={days}
          onChange={(value) => void store(value)}
        />
      )}
      {list && stored !== undefined ? (
        <List list={list} />
      ) : (
        <Loading label={t("common.loading")} />
      )}
    </Screen>
  );
}
