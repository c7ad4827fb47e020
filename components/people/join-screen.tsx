import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { useSync } from "@/components/record/context";
import { navigate } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { JoinForm } from "./join-form";

export default function JoinScreen(): ReactNode {
  const t = useTranslations("circle.join");
  const { records, syncNow } = useSync();
  const [known] = useState(records);
  const isAccepted = records.some(
    ({ patientId }) => !known.some((each) => each.patientId === patientId),
  );
  useEffect(() => {
    if (isAccepted) navigate("/people", { replace: true });
  }, [isAccepted]);

  return (
    <Screen title={t("title")} back="/people">
      <p>{t("text")}</p>
      <JoinForm onSettled={syncNow} />
    </Screen>
  );
}
