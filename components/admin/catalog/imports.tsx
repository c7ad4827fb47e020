import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useEffect } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { RowList, Section } from "@/components/ui/card";
import { request } from "@/lib/accounts/client/request";
import type { ImportJob } from "@/lib/catalog/admin-schema";
import type { Catalog } from "@/lib/catalog/vocabulary";
import type { Page } from "@/lib/platform/http/page";
import { ImportRow } from "./import-row";
import { API } from "./place";
import { Upload } from "./upload";

const ASK_EVERY_MS = 500;

interface ImportsProps {
  catalog: Catalog;
  onChanged: () => void;
}

export function Imports({ catalog, onChanged }: ImportsProps): ReactNode {
  const t = useTranslations("catalogAdmin.import");
  const path = `${API}/imports?catalog=${catalog}`;
  const remote = useRemote(useCallback(() => request<Page<ImportJob>>("GET", path), [path]));
  const { value, failure, reload } = remote;
  const jobs = value?.items ?? [];
  const isRunning = jobs.some(({ state }) => state === "reading" || state === "storing");
  const lastDone = jobs.find(({ state }) => state === "done")?.id;

  // Each answer, good or bad, sets off the next question, so a slow server gets one at a time.
  useEffect(() => {
    if (!isRunning) return;
    const timer = setTimeout(reload, ASK_EVERY_MS);
    return () => clearTimeout(timer);
  }, [isRunning, value, failure, reload]);

  useEffect(onChanged, [lastDone, onChanged]);

  return (
    <div className="flex min-w-0 flex-col gap-4">
      <Upload catalog={catalog} isWaiting={isRunning} onStarted={reload} />
      <RemoteState remote={remote} />
      {jobs.length > 0 && (
        <Section title={t("latest")}>
          <RowList>
            {jobs.map((job) => (
              <ImportRow key={job.id} job={job} />
            ))}
          </RowList>
        </Section>
      )}
    </div>
  );
}
