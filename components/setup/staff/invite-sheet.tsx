import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Secret } from "@/components/accounts/copy-button";
import type { Values } from "@/components/accounts/form/form";
import { useMoment } from "@/components/accounts/use-moment";
import { SelectField, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import { failureOf, request } from "@/lib/accounts/client/request";
import type { Colleague, Person, StaffInvitation } from "@/lib/accounts/schema";
import { type Job, JOBS } from "@/lib/accounts/vocabulary";
import type { Page } from "@/lib/platform/http/page";
import { LOCALE_NAMES, LOCALES } from "@/lib/platform/i18n/locales";
import { useClinic, useSaved } from "../context";
import { NameField, PAIR_CLASS } from "../fields";
import { SetupForm } from "../setup-form";
import { JobTicks, setJobs, useTickedJobs } from "./jobs-sheet";

function Delivered({ invitation }: { invitation: StaffInvitation }): ReactNode {
  const t = useTranslations("setup.staff.delivery");
  const moment = useMoment();
  const { delivery, url, expiresAt } = invitation;
  return (
    <>
      <Notice tone={delivery === "mailFailed" ? "warn" : "ok"} role="status">
        {t(delivery, { when: moment(expiresAt) })}
      </Notice>
      {url && <Secret text={url} />}
    </>
  );
}

async function findAccount(email: string): Promise<Person | undefined> {
  const path = `/api/v1/accounts?q=${encodeURIComponent(email)}`;
  return (await request<Page<Person>>("GET", path)).items.find((each) => each.email === email);
}

/** Anyone can sign up with any email where there is no mail, so this is never done unasked. */
function KnownAccount(props: { person: Person; jobs: Job[]; onClose: () => void }): ReactNode {
  const { person, jobs, onClose } = props;
  const t = useTranslations("setup.staff");
  const saved = useSaved();

  async function give(): Promise<void> {
    await setJobs(
      person.id,
      JOBS.filter((job) => jobs.includes(job) || person.roles.includes(job)),
    );
    saved();
    onClose();
  }

  return (
    <SetupForm submitLabel={t("giveJob")} onSubmit={give}>
      <Notice
        tone="warn"
        role="alert"
        title={t("known", { name: person.name, email: person.email })}
      >
        {t("knownText")}
      </Notice>
    </SetupForm>
  );
}

export function InviteSheet({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations("setup.staff");
  const locale = useLocale();
  const { reload } = useClinic();
  const jobsIn = useTickedJobs();
  const [invitation, setInvitation] = useState<StaffInvitation | null>(null);
  const [known, setKnown] = useState<{ person: Person; jobs: Job[] } | null>(null);

  async function invite(values: Values): Promise<void> {
    const [email, jobs] = [values("email").toLowerCase(), jobsIn(values)];
    const body = { name: values("name"), email, jobs, locale: values("locale") };
    try {
      setInvitation(await request<StaffInvitation>("POST", "/api/v1/staff", body));
      reload();
    } catch (error) {
      const person = failureOf(error).code === "emailTaken" && (await findAccount(email));
      if (!person) throw error;
      setKnown({ person, jobs });
    }
  }

  return (
    <Sheet title={t("invite")} onClose={onClose}>
      {invitation && <Delivered invitation={invitation} />}
      {known && <KnownAccount {...known} onClose={onClose} />}
      {!invitation && !known && (
        <SetupForm submitLabel={t("send")} onSubmit={invite}>
          <NameField />
          <div className={PAIR_CLASS}>
            <TextField name="email" type="email" required autoComplete="off" label={t("email")} />
            <SelectField name="locale" label={t("language")} defaultValue={locale}>
              {LOCALES.map((each) => (
                <option key={each} value={each}>
                  {LOCALE_NAMES[each]}
                </option>
              ))}
            </SelectField>
          </div>
          <JobTicks ticked={[]} />
        </SetupForm>
      )}
    </Sheet>
  );
}

export function RenewSheet({
  colleague,
  onClose,
}: {
  colleague: Colleague;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations("setup.staff");
  const { reload } = useClinic();
  const [invitation, setInvitation] = useState<StaffInvitation | null>(null);

  async function renew(byHand: boolean): Promise<void> {
    const path = `/api/v1/staff/${colleague.id}/invitations`;
    setInvitation(await request<StaffInvitation>("POST", path, { byHand }));
    reload();
  }

  return (
    <Sheet title={colleague.name} onClose={onClose}>
      {invitation ? (
        <Delivered invitation={invitation} />
      ) : (
        <SetupForm
          submitLabel={t("send")}
          onSubmit={() => renew(false)}
          other={{ label: t("byHand"), run: () => renew(true) }}
        >
          <p>{t("renewText", { email: colleague.email })}</p>
        </SetupForm>
      )}
    </Sheet>
  );
}
