import { BellRing, MessageSquare, Pencil, ShieldCheck, Undo2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useWords } from "@/components/record/use-words";
import { AskButton } from "@/components/requests/ask-button";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { FieldError } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import { localDateAt } from "@/lib/dosing/zones";
import { PinSection } from "./pin-section";
import { UnlockButton } from "./unlock-button";
import { useManagedTask } from "./use-managed-task";
import { useManagement } from "./use-management";

const POINTS = [
  ["doses", BellRing],
  ["edits", Pencil],
  ["requests", MessageSquare],
  ["end", Undo2],
] as const;

type People = { voice: "own" | "other"; name: string; carer: string };

/** Neither turning it on nor off can be undone by the one who does it, so both ask first. */
function Turn({ to, people }: { to: "start" | "end"; people: People }): ReactNode {
  const t = useTranslations("managed");
  const task = useManagedTask();
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button
        className="mt-2"
        variant={to === "start" ? "primary" : "danger"}
        onClick={() => setAsking(true)}
      >
        {t(`${to}.action`)}
      </Button>
      {isAsking && (
        <Sheet title={t(`${to}.question`, people)} onClose={() => setAsking(false)}>
          <p>{t(`${to}.text`, people)}</p>
          {task.error && <FieldError>{task.error}</FieldError>}
          <Button
            disabled={task.busy}
            onClick={() => task.call(to === "start" ? "PUT" : "DELETE", "")}
          >
            {t(`${to}.confirm`)}
          </Button>
        </Sheet>
      )}
    </>
  );
}

export default function ManagedScreen(): ReactNode {
  const t = useTranslations("managed");
  const words = useWords();
  const { patient, relation, can } = useRecord();
  const { management, isManager } = useManagement();
  const links = useItems("links");
  if (management === undefined || !links) return null;

  const primary = links.find(({ state, isPrimary }) => state === "active" && isPrimary);
  const voice = relation === "self" || relation === "managed" ? "own" : "other";
  const carer = management?.manager.name ?? primary?.name ?? t("primaryCarer");
  const people = { voice, name: patient.name, carer } as const;
  const since = management && localDateAt(patient.zones, Date.parse(management.since));

  return (
    <Screen title={t("title")} back="/circle">
      {since ? (
        <Notice tone="info" icon={ShieldCheck} title={t("isOn", people)}>
          <p>{t("since", { date: words.date(since, "full") })}</p>
        </Notice>
      ) : (
        <p>{t("isOff")}</p>
      )}
      <RowList>
        {POINTS.map(([point, Icon]) => (
          <li key={point} className="flex gap-4 px-4 py-3">
            <Icon aria-hidden className="mt-0.5 text-brand" />
            <span className="min-w-0">{t(`points.${point}`, people)}</span>
          </li>
        ))}
      </RowList>
      {relation === "managed" && <AskButton />}
      <UnlockButton />
      {management && isManager && can("management:setPin") && <PinSection state={management.pin} />}
      {management && isManager && <Turn to="end" people={people} />}
      {!management && primary && can("management:start") && <Turn to="start" people={people} />}
      {!management && !(primary && can("management:start")) && (
        <Notice tone="info" title={t(primary ? "whoStarts" : "needsCarer", people)} />
      )}
    </Screen>
  );
}
