import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { CopyButton } from "@/components/accounts/copy-button";
import { useRecord, useSync } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useWords } from "@/components/record/use-words";
import { goBack, useQuery } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { QrCode } from "@/components/ui/qr-code";
import { Loading } from "@/components/ui/states";
import { request } from "@/lib/accounts/client/request";
import type { LinkCode } from "@/lib/circle/schema";
import type { LinkRole } from "@/lib/platform/access/policy";
import { RoleChoice } from "./role-choice";
import { useBriskly } from "./use-briskly";
import { useCircleTask } from "./use-circle-task";

/** Goes back to the circle, which asks for consent, as soon as someone answers. */
function useUntilAnswered(): void {
  const count = useItems("links")?.length;
  const [before, setBefore] = useState(count);
  if (before === undefined && count !== undefined) setBefore(count);
  const isAnswered = (count ?? 0) > (before ?? Infinity);
  useBriskly(useSync().syncNow);
  useEffect(() => {
    if (isAnswered) goBack("/circle");
  }, [isAnswered]);
}

function Invitation({ code, expiresAt, takesOver }: LinkCode): ReactNode {
  const t = useTranslations("circle.invite");
  const words = useWords();
  const address = `${location.origin}/people/join#${code}`;
  useUntilAnswered();
  return (
    <>
      <p>{t(takesOver ? "howHandOver" : "how")}</p>
      <Card className="flex flex-col items-center gap-2 text-center">
        <p
          data-testid="code"
          className="text-[min(3rem,13vw)] leading-tight font-bold tracking-widest tabular-nums"
        >
          {code.slice(0, 3)} {code.slice(3)}
        </p>
        <QrCode text={address} label={t("qr")} />
        <p className="text-sm text-muted">
          {t("until", { moment: words.moment(Date.parse(expiresAt)) })}
        </p>
      </Card>
      <CopyButton text={t("message", { code, address })} />
      <Loading label={t("waiting")} />
    </>
  );
}

export default function InviteScreen(): ReactNode {
  const t = useTranslations("circle.invite");
  const { id, name } = useRecord().patient;
  const takesOver = useQuery("handOver") !== null;
  const [role, setRole] = useState<LinkRole>("family");
  const [made, setMade] = useState<LinkCode | null>(null);
  const { run, busy, notice } = useCircleTask();

  async function make(): Promise<void> {
    setMade(await request("POST", `/api/v1/patients/${id}/link-codes`, { role, takesOver }));
  }

  if (made) {
    return (
      <Screen title={t("codeTitle")} back="/circle">
        <Invitation {...made} />
      </Screen>
    );
  }
  const footer = (
    <>
      {notice}
      <Button disabled={busy} onClick={() => run(make)}>
        {t("make")}
      </Button>
    </>
  );
  return (
    <Screen title={t(takesOver ? "handOverTitle" : "title")} back="/circle" footer={footer}>
      <p>{takesOver ? t("handOverText", { name }) : t("text")}</p>
      {!takesOver && <RoleChoice value={role} onChange={setRole} />}
    </Screen>
  );
}
