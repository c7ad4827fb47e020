import { Hourglass } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { useRemote } from "@/components/accounts/use-remote";
import { useBriskly } from "@/components/circle/use-briskly";
import { useCircleTask } from "@/components/circle/use-circle-task";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { invitationInAddress } from "@/lib/accounts/client/invitation";
import { request } from "@/lib/accounts/client/request";
import type { OwnLink } from "@/lib/circle/schema";
import type { Page } from "@/lib/platform/http/page";

export async function readOwnLinks(): Promise<OwnLink[]> {
  return (await request<Page<OwnLink>>("GET", "/api/v1/links")).items;
}

function Waiting({ link, onLeft }: { link: OwnLink; onLeft: () => void }): ReactNode {
  const t = useTranslations("circle.join");
  const { run, busy, why } = useCircleTask();
  const leave = (): Promise<void> => request("DELETE", `/api/v1/links/${link.id}`).then(onLeft);
  return (
    <Notice tone="info" role="status" icon={Hourglass} title={t("waiting")}>
      <p>{why ?? t("waitingText")}</p>
      <Button size="small" variant="secondary" disabled={busy} onClick={() => run(leave)}>
        {t("stopWaiting")}
      </Button>
    </Notice>
  );
}

interface JoinFormProps {
  /** Called when a link that waited does so no more: it was accepted, declined or withdrawn. */
  onSettled: () => unknown;
}

/** Takes an invitation's code, and shows the answers that wait to be accepted. */
export function JoinForm({ onSettled }: JoinFormProps): ReactNode {
  const t = useTranslations("circle.join");
  const [code, setCode] = useState("");
  const { run, busy, why } = useCircleTask();
  const { value: links, reload } = useRemote(readOwnLinks);
  const pending = links?.filter(({ state }) => state === "pending") ?? [];
  const isWaiting = pending.length > 0;
  const [hasWaited, setWaited] = useState(false);
  if (isWaiting && !hasWaited) setWaited(true);

  useBriskly(reload, isWaiting);
  useEffect(() => setCode(invitationInAddress()), []);
  const settle = useEffectEvent(onSettled);
  useEffect(() => {
    if (hasWaited && !isWaiting) void settle();
  }, [hasWaited, isWaiting]);

  function submit(event: FormEvent): void {
    event.preventDefault();
    void run(async () => {
      await request("POST", "/api/v1/links", { code });
      setCode("");
      reload();
    });
  }

  return (
    <>
      {pending.map((link) => (
        <Waiting key={link.id} link={link} onLeft={reload} />
      ))}
      {hasWaited && !isWaiting && (
        <Notice tone="info" role="status">
          {t("settled")}
        </Notice>
      )}
      <form onSubmit={submit} className="flex flex-col gap-4">
        <TextField
          label={t("code")}
          error={why}
          value={code}
          onChange={(event) => setCode(event.target.value)}
          inputMode="numeric"
          autoComplete="off"
          maxLength={12}
          className="[&_input]:text-xl [&_input]:tracking-widest"
        />
        <Button type="submit" variant={isWaiting ? "secondary" : "primary"} disabled={busy}>
          {t("send")}
        </Button>
      </form>
    </>
  );
}
