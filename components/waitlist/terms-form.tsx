import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { WishesFields } from "@/components/booking/wishes-fields";
import { ClinicFailure } from "@/components/clinic/failure";
import { Button } from "@/components/ui/button";
import { ChoiceGroup } from "@/components/ui/choice";
import { request } from "@/lib/accounts/client/request";
import type { Terms } from "@/lib/booking/waitlist/schema";
import { DEFAULT_NOTICE_HOURS, NOTICE_CHOICES } from "@/lib/booking/waitlist/vocabulary";

const AT_FIRST: Terms = {
  weekdays: [],
  parts: [],
  anyPractitioner: false,
  noticeHours: DEFAULT_NOTICE_HOURS,
};

interface TermsFormProps {
  visitId: string;
  practitioner: string;
  /** Null for a visit that is not on the list yet. */
  saved: Terms | null;
  onSaved(): unknown;
}

/** Says what suits, and joins the list. The patient and reception share it. */
export function TermsForm({ visitId, practitioner, saved, onSaved }: TermsFormProps): ReactNode {
  const t = useTranslations("waitlist.sheet");
  const [terms, setTerms] = useState(saved ?? AT_FIRST);
  const { busy, failure, run } = useTask();
  const { weekdays, parts, anyPractitioner, noticeHours } = terms;
  const notices = [...new Set([...NOTICE_CHOICES, noticeHours])].sort((a, b) => a - b);

  async function save(): Promise<void> {
    const body = { weekdays, parts, anyPractitioner, noticeHours };
    await request("PUT", `/api/v1/appointments/${visitId}/waiting`, body);
    await onSaved();
  }

  return (
    <>
      <p className="text-muted">{t(saved ? "keepsPlace" : "text")}</p>
      <WishesFields
        wishes={terms}
        onChange={(wishes) =>
          setTerms({ ...terms, weekdays: [...wishes.weekdays], parts: [...wishes.parts] })
        }
      />
      <ChoiceGroup
        legend={t("who")}
        options={[
          { value: "same", label: t("same", { name: practitioner }) },
          { value: "any", label: t("any") },
        ]}
        value={anyPractitioner ? "any" : "same"}
        onChange={(who) => setTerms({ ...terms, anyPractitioner: who === "any" })}
      />
      <ChoiceGroup
        inline
        legend={t("notice")}
        options={notices.map((hours) => ({ value: hours, label: t("hours", { hours }) }))}
        value={noticeHours}
        onChange={(hours) => setTerms({ ...terms, noticeHours: hours })}
      />
      <ClinicFailure failure={failure} />
      <Button aria-busy={busy} onClick={() => void run(save)}>
        {t(saved ? "save" : "join")}
      </Button>
    </>
  );
}
