import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { goBack } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { Switch } from "@/components/ui/switch";
import type { Plan } from "@/lib/measurements/schema";
import { changePlan } from "@/lib/offline/measurement-writes";
import { useAbout, usePlanLines } from "./use-reading-words";
import { HOME, useAllSeries } from "./use-series";

export default function ChooseScreen(): ReactNode {
  const t = useTranslations("measurements");
  const { save } = useRecord();
  const about = useAbout();
  const linesOf = usePlanLines();
  const all = useAllSeries();

  function turn(plan: Plan, isOn: boolean): Promise<void> {
    const after = { ...plan, isOn };
    return save(...changePlan(about(after), plan, after).writes);
  }

  const done = <Button onClick={() => goBack(HOME)}>{t("choose.done")}</Button>;
  return (
    <Screen title={t("choose.title")} back={HOME} footer={done}>
      <p className="text-muted">{t("choose.text")}</p>
      <RowList>
        {all?.map(({ plan }) => (
          <li key={plan.id}>
            <Switch
              label={t(`types.${plan.type}`)}
              hint={linesOf(plan).join(" · ") || undefined}
              checked={plan.isOn}
              onChange={(isOn) => turn(plan, isOn)}
            />
          </li>
        ))}
      </RowList>
    </Screen>
  );
}
