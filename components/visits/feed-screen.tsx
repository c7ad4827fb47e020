import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { Secret } from "@/components/accounts/copy-button";
import { useTask } from "@/components/accounts/form/use-task";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { ClinicFailure } from "@/components/clinic/failure";
import { useName } from "@/components/history/use-name";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Screen } from "@/components/shell/screen";
import { Button, buttonClass } from "@/components/ui/button";
import { RowList, Section } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import type { Page } from "@/lib/platform/http/page";
import type { Feed, MadeFeed } from "@/lib/visits/schema";
import { DetailsSwitch, useDetailsChoice } from "./details-switch";

function FeedRow({ feed, onEnd }: { feed: Feed; onEnd: () => unknown }): ReactNode {
  const t = useTranslations("visits.feed");
  const words = useWords();
  const nameOf = useName();
  const { holder, withDetails, createdAt, lastReadAt } = feed;
  return (
    <li className="flex flex-wrap items-center gap-2 px-4 py-3">
      <div className="min-w-0 flex-[1_1_11rem] text-sm text-muted">
        <p className="text-base font-bold text-ink">{nameOf(holder)}</p>
        <p>{t(withDetails ? "withDetails" : "timesOnly")}</p>
        <p>{t("made", { moment: words.moment(Date.parse(createdAt)) })}</p>
        <p>
          {lastReadAt ? t("read", { moment: words.moment(Date.parse(lastReadAt)) }) : t("unread")}
        </p>
      </div>
      <Button variant="danger" size="small" onClick={onEnd}>
        {t("end")}
      </Button>
    </li>
  );
}

function AddressSheet({ url, onClose }: { url: string; onClose: () => void }): ReactNode {
  const t = useTranslations("visits.feed");
  return (
    <Sheet title={t("ready")} onClose={onClose}>
      <Notice tone="warn">{t("secret")}</Notice>
      <a href={url.replace(/^https?:/, "webcal:")} className={buttonClass({})}>
        {t("open")}
      </a>
      <p className="text-sm text-muted">{t("paste")}</p>
      <Secret text={url} />
    </Sheet>
  );
}

export default function FeedScreen(): ReactNode {
  const t = useTranslations("visits.feed");
  const path = `/api/v1/patients/${useRecord().patient.id}/calendar-feeds`;
  const feeds = useRemote(useCallback(() => request<Page<Feed>>("GET", path), [path]));
  const details = useDetailsChoice();
  const task = useTask();
  const toast = useToast();
  const [url, setUrl] = useState<string | null>(null);
  const items = feeds.value?.items ?? [];

  async function make(): Promise<void> {
    setUrl((await request<MadeFeed>("POST", path, { withDetails: details.isOn })).url);
    feeds.reload();
  }

  async function end({ id }: Feed): Promise<void> {
    await request("DELETE", `${path}/${id}`).finally(feeds.reload);
    toast({ text: t("ended") });
  }

  return (
    <Screen title={t("title")} back="/visits">
      <p>{t("text")}</p>
      <DetailsSwitch choice={details} />
      <ClinicFailure failure={task.failure} />
      <Button disabled={task.busy} onClick={() => task.run(make)}>
        {t("make")}
      </Button>
      <RemoteState remote={feeds} />
      {items.length > 0 && (
        <Section title={t("list")}>
          <RowList>
            {items.map((feed) => (
              <FeedRow key={feed.id} feed={feed} onEnd={() => task.run(() => end(feed))} />
            ))}
          </RowList>
        </Section>
      )}
      {url && <AddressSheet url={url} onClose={() => setUrl(null)} />}
    </Screen>
  );
}
