import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Values } from "@/components/accounts/form/form";
import { request } from "@/lib/accounts/client/request";
import type { Colleague } from "@/lib/accounts/schema";
import { type Job, JOBS } from "@/lib/accounts/vocabulary";
import { fetchRoster } from "@/components/setup/roster/requests";
import { isClinician } from "@/lib/platform/access/policy";
import { useSaved } from "../context";
import { tickedIn, Ticks } from "../fields";
import { FormSheet } from "../form-sheet";
import { refuse } from "../setup-form";

export function JobTicks({ ticked }: { ticked: Job[] }): ReactNode {
  const t = useTranslations();
  const options = JOBS.map((job) => ({ value: job, label: t(`auth.roles.${job}`) }));
  return (
    <>
      <Ticks legend={t("setup.staff.jobs")} name="jobs" {...{ options, ticked }} />
      <p className="text-sm text-muted">{t("setup.staff.jobsHint")}</p>
    </>
  );
}

export function useTickedJobs(): (values: Values) => Job[] {
  const t = useTranslations("setup.staff");
  return (values) => (values("jobs") ? tickedIn<Job>(values("jobs")) : refuse(t("noJob")));
}

export function setJobs(id: string, jobs: Job[]): Promise<void> {
  return request("PATCH", `/api/v1/staff/${id}`, { jobs });
}

export function JobsSheet({
  colleague,
  onClose,
}: {
  colleague: Colleague;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations("setup.staff");
  const saved = useSaved();
  const jobsIn = useTickedJobs();
  const { id, name } = colleague;

  async function change(jobs: Job[]): Promise<void> {
    // The roster goes with the job, so undoing has to bring that back too.
    const losesRoster = isClinician(colleague.jobs) && !isClinician(jobs);
    const roster = losesRoster ? await fetchRoster(id, "UTC") : null;
    await setJobs(id, jobs);
    saved(jobs.length === 0 ? t("removed", { name }) : undefined, async () => {
      await setJobs(id, colleague.jobs);
      if (roster?.weekly.length) await request("PUT", `/api/v1/practitioners/${id}/roster`, roster);
    });
  }

  return (
    <FormSheet
      title={name}
      onClose={onClose}
      onSubmit={(values) => change(jobsIn(values))}
      other={{ label: t("remove"), run: () => change([]).then(onClose) }}
    >
      <JobTicks ticked={colleague.jobs} />
    </FormSheet>
  );
}
