import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { useClinicFailure } from "@/components/clinic/failure";
import { useRecord, useSync } from "@/components/record/context";
import { navigate } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useToast } from "@/components/ui/toast";
import { claimInAddress } from "@/lib/accounts/client/invitation";
import { type Failure, request, RequestFailed } from "@/lib/accounts/client/request";
import { countUnsent } from "@/lib/offline/account";
import type { Messages } from "@/lib/platform/i18n/messages";
import type { Claim, Claimed } from "@/lib/registry/schema";

const CLAIMS = "/api/v1/record-claims";

function Refusal({ failure }: { failure: Failure | null }): ReactNode {
  const t = useTranslations("registry.claim.failure");
  const describe = useClinicFailure();
  if (!failure) return null;
  const key = failure.code as keyof Messages["registry"]["claim"]["failure"];
  return (
    <Notice tone="bad" role="alert">
      {t.has(key) ? t(key, { count: failure.attemptsLeft ?? 0 }) : describe(failure)}
    </Notice>
  );
}

/** Takes over the record that reception opened, with its invitation and the birth date. */
export default function ClaimScreen(): ReactNode {
  const t = useTranslations("registry");
  const { account } = useRecord();
  const { syncNow } = useSync();
  const toast = useToast();
  const { run, busy, failure } = useTask();
  const [claim, setClaim] = useState<Claim>(() => ({ code: claimInAddress(), birthDate: "" }));
  const [whose, setWhose] = useState<Claimed | "other" | null>(null);

  function check(event: FormEvent): void {
    event.preventDefault();
    void run(async () => setWhose(await request<Claimed>("POST", `${CLAIMS}/check`, claim)));
  }

  async function take(): Promise<void> {
    // The server can call a record empty only once it has everything that was entered here.
    await syncNow();
    if ((await countUnsent(account.id)) > 0) throw new RequestFailed({ code: "unsent" });
    await request("POST", CLAIMS, claim);
    await syncNow();
    toast({ text: t("claim.done") });
    navigate("/visits", { replace: true });
  }

  if (whose && whose !== "other") {
    return (
      <Screen title={t("claim.isThisYou")} back={() => setWhose(null)}>
        <Card className="text-xl font-bold">{whose.name}</Card>
        <p>{t("claim.effect", { email: account.email })}</p>
        <Refusal failure={failure} />
        <Button disabled={busy} onClick={() => run(take)}>
          {t("claim.yes")}
        </Button>
        <Button variant="secondary" disabled={busy} onClick={() => setWhose("other")}>
          {t("claim.no")}
        </Button>
      </Screen>
    );
  }

  return (
    <Screen title={t("claim.title")} back="/today">
      {whose && (
        <Notice tone="info" role="status">
          {t("claim.helping")}
        </Notice>
      )}
      <p>{t("claim.text")}</p>
      <form noValidate onSubmit={check} className="flex flex-col gap-4">
        <TextField
          label={t("claim.code")}
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          maxLength={40}
          value={claim.code}
          onChange={({ target }) => setClaim({ ...claim, code: target.value })}
        />
        <TextField
          label={t("field.birthDate")}
          type="date"
          max="2199-12-31"
          value={claim.birthDate}
          onChange={({ target }) => setClaim({ ...claim, birthDate: target.value })}
        />
        <Refusal failure={failure} />
        <Button type="submit" disabled={busy}>
          {t("claim.next")}
        </Button>
      </form>
    </Screen>
  );
}
