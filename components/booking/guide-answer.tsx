import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { LinkButton } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { RowList } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { offerOf } from "@/lib/booking/finding";
import { type ComplaintName, isChild, isWarning, suggest } from "@/lib/booking/guide";
import type { Directory } from "@/lib/clinic/schema";
import { CallLinks } from "./call-links";
import { EmergencyCall, EmergencyLine } from "./emergency";
import { bookHref } from "./flow";
import { SpecialtyRow } from "./rows";

interface GuideAnswerProps {
  directory: Directory;
  complaints: ComplaintName[];
  onBack(): void;
}

export function GuideAnswer({ directory, complaints, onBack }: GuideAnswerProps): ReactNode {
  const t = useTranslations("booking");
  const { patient, today } = useRecord();
  const { specialties } = offerOf(directory, {});
  const suggested = suggest(complaints, specialties, isChild(patient.birthDate, today));
  const sign = complaints.find(isWarning);
  const number = directory.rules.emergencyNumber;

  const suggestions = (
    <div className="flex flex-col gap-3">
      <p>{t(suggested.length > 0 ? "guide.couldStart" : "guide.noMatch")}</p>
      {suggested.length > 0 ? (
        <RowList>
          {suggested.map((of) => (
            <SpecialtyRow key={of.id} {...{ directory, of }} />
          ))}
        </RowList>
      ) : (
        <CallLinks sites={directory.sites} />
      )}
      <LinkButton variant="quiet" href={bookHref({ by: "service" })}>
        {t("guide.everything")}
      </LinkButton>
    </div>
  );

  return (
    <Screen
      title={t(sign ? "emergency.title" : "guide.answer")}
      tabTitle={t("guide.answer")}
      kicker={t("title")}
      back={onBack}
    >
      {sign ? (
        <>
          <EmergencyCall number={number} sign={t(`guide.complaints.${sign}`)} />
          <Disclosure title={t("emergency.seen")}>{suggestions}</Disclosure>
        </>
      ) : (
        <>
          {suggestions}
          <EmergencyLine number={number} />
        </>
      )}
      <p className="text-sm text-muted">{t("guide.origin")}</p>
    </Screen>
  );
}
