import { Lock } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { AskButton } from "@/components/requests/ask-button";
import { usePath, useQuery } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { EmptyState } from "@/components/ui/states";
import { isOwn } from "@/lib/platform/access/policy";
import { UnlockButton } from "./unlock-button";
import { useManagement } from "./use-management";

/** In place of a screen that this person may not use, reached by an old link or a shortcut. */
export default function NotAllowedScreen(): ReactNode {
  const t = useTranslations("managed.notAllowed");
  const { relation, patient } = useRecord();
  const { management } = useManagement();
  const medicationId = useQuery("id") ?? undefined;
  if (usePath() === "/circle/notes") {
    return (
      <Screen title={t("notes")} back="/health">
        <EmptyState icon={Lock} title={t("notesText")} />
      </Screen>
    );
  }

  const title =
    relation === "managed" && management
      ? t("managed", { carer: management.manager.name })
      : t(isOwn(relation) ? "own" : "role", { name: patient.name });
  return (
    <Screen title={t("title")} back="/today">
      {management !== undefined && (
        <EmptyState icon={Lock} title={title}>
          <AskButton medicationId={medicationId} />
          <UnlockButton />
        </EmptyState>
      )}
    </Screen>
  );
}
