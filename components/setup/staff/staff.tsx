import { CalendarRange, CircleCheck, Link2, MailCheck, MailX } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useMoment } from "@/components/accounts/use-moment";
import { Badge } from "@/components/ui/badge";
import { Button, buttonClass } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import type { Colleague } from "@/lib/accounts/schema";
import { isClinician } from "@/lib/platform/access/policy";
import { useClinic } from "../context";
import { ChangeButton, PartHead, ROW_CLASS } from "../lists";
import { InviteSheet, RenewSheet } from "./invite-sheet";
import { JobsSheet } from "./jobs-sheet";

function Standing({
  colleague: { hasPassword, invitedUntil },
}: {
  colleague: Colleague;
}): ReactNode {
  const t = useTranslations("setup.staff");
  const moment = useMoment();
  if (hasPassword)
    return (
      <Badge tone="ok" icon={CircleCheck}>
        {t("joined")}
      </Badge>
    );
  if (!invitedUntil)
    return (
      <Badge tone="warn" icon={MailX}>
        {t("noPassword")}
      </Badge>
    );
  return (
    <Badge tone="info" icon={MailCheck}>
      {t("invited", { when: moment(invitedUntil) })}
    </Badge>
  );
}

function ColleagueRow({ colleague }: { colleague: Colleague }): ReactNode {
  const t = useTranslations();
  const [sheet, setSheet] = useState<"jobs" | "renew" | null>(null);
  const { id, name, email, jobs, hasPassword } = colleague;
  const props = { colleague, onClose: () => setSheet(null) };
  return (
    <li className={ROW_CLASS}>
      <div className="min-w-0 flex-[1_1_16rem]">
        <p className="flex flex-wrap items-center gap-x-3 font-bold">
          {name}
          <Standing colleague={colleague} />
        </p>
        <p className="text-sm text-muted">
          {jobs.map((job) => t(`auth.roles.${job}`)).join(", ")} · {email}
        </p>
      </div>
      <div className="flex flex-wrap gap-2">
        {isClinician(jobs) && (
          <a
            href={`/staff/roster?id=${id}`}
            className={buttonClass({ variant: "soft", size: "small" })}
          >
            <CalendarRange aria-hidden size="1.2em" />
            {t("setup.staff.roster")}
            <span className="sr-only">{name}</span>
          </a>
        )}
        {!hasPassword && (
          <Button variant="soft" size="small" icon={Link2} onClick={() => setSheet("renew")}>
            {t("setup.staff.renew")}
            <span className="sr-only">{name}</span>
          </Button>
        )}
        <ChangeButton name={name} onClick={() => setSheet("jobs")} />
      </div>
      {sheet === "jobs" && <JobsSheet {...props} />}
      {sheet === "renew" && <RenewSheet {...props} />}
    </li>
  );
}

export function Staff(): ReactNode {
  const t = useTranslations("setup.staff");
  const { staff } = useClinic();
  const [isInviting, setIsInviting] = useState(false);
  return (
    <>
      <PartHead
        title={t("title")}
        text={t("text")}
        addLabel={t("invite")}
        onAdd={() => setIsInviting(true)}
      />
      <RowList>
        {staff.map((colleague) => (
          <ColleagueRow key={colleague.id} colleague={colleague} />
        ))}
      </RowList>
      {isInviting && <InviteSheet onClose={() => setIsInviting(false)} />}
    </>
  );
}
