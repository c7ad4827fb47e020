import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { demoEmail, type DemoPerson } from "@/lib/accounts/vocabulary";
import { FailureNotice } from "../form/failure";
import { useTask } from "../form/use-task";

interface DemoPeopleProps {
  people: DemoPerson[];
  onEnter: (person: DemoPerson) => Promise<void>;
}

export function DemoPeople({ people, onEnter }: DemoPeopleProps): ReactNode {
  const t = useTranslations("auth");
  const { ready, busy, failure, run } = useTask();
  return (
    <Card className="flex flex-col gap-3">
      <div>
        <h2 className="text-lg font-bold">{t("demo.title")}</h2>
        <p className="text-sm text-muted">{t("demo.text")}</p>
      </div>
      <div className="grid grid-cols-2 gap-2">
        {people.map((person) => (
          <Button
            key={person}
            title={demoEmail(person)}
            disabled={!ready || busy}
            onClick={() => run(() => onEnter(person))}
            {...(person === "patient"
              ? { className: "col-span-2" }
              : { variant: "soft", size: "small" })}
          >
            {t(`roles.${person}`)}
          </Button>
        ))}
      </div>
      <FailureNotice failure={failure} />
    </Card>
  );
}
