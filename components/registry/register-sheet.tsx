import { useFormatter, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { createPortal } from "react-dom";
import { v7 as newId } from "uuid";
import { ClinicFailure } from "@/components/clinic/failure";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import { failureOf, request } from "@/lib/accounts/client/request";
import { isValidCard } from "@/lib/registry/cards";
import type { DeskPatient, Details, Duplicate } from "@/lib/registry/schema";
import { readTerms } from "@/lib/registry/terms";
import { CARD_KINDS } from "@/lib/registry/vocabulary";
import { DetailsFields } from "./details-fields";
import { PatientLine } from "./patient-line";
import { deviceZone, useDetailsForm } from "./use-details-form";

/** Nobody should type twice what they have just searched for. */
function detailsIn(searched: string): Details {
  const { name, birthDate, card } = readTerms(searched);
  const number = card ?? "";
  const kind = CARD_KINDS.find((each) => each !== "other" && isValidCard({ kind: each, number }));
  const cards = kind ? [{ kind, number }] : [];
  return { name, birthDate, phone: null, email: null, address: null, cards };
}

function bringIntoView(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
  element?.scrollIntoView({ block: "start" });
}

interface DuplicatesProps {
  duplicates: Duplicate[];
  onPick: (patient: DeskPatient) => void;
}

function Duplicates({ duplicates, onPick }: DuplicatesProps): ReactNode {
  const t = useTranslations("registry.duplicate");
  const format = useFormatter();
  return (
    <div ref={bringIntoView} tabIndex={-1} className="flex flex-col gap-2">
      <Notice tone="warn" role="alert" title={t("title")} />
      <RowList>
        {duplicates.map((patient) => (
          <li key={patient.id} className="flex flex-wrap items-center gap-x-3 gap-y-1 px-3 py-2">
            <div className="min-w-48 flex-1">
              <PatientLine patient={patient} />
              <p className="text-sm font-bold text-warn">
                {t("shares", { list: format.list(patient.shares.map((one) => t(`by.${one}`))) })}
              </p>
            </div>
            <Button size="small" onClick={() => onPick(patient)}>
              {t("use")}
            </Button>
          </li>
        ))}
      </RowList>
    </div>
  );
}

interface RegisterSheetProps {
  searched: string;
  /** Gets the new record, or the one that turned out to be theirs already. */
  onDone: (patient: DeskPatient) => void;
  onClose: () => void;
}

export function RegisterSheet({ searched, onDone, onClose }: RegisterSheetProps): ReactNode {
  const t = useTranslations("registry");
  const [id] = useState(() => newId());
  const form = useDetailsForm(detailsIn(searched), true);
  const [warning, setWarning] = useState<{ about: string; duplicates: Duplicate[] } | null>(null);
  // A warning that was seen counts only for the details that it was about.
  const duplicates = warning?.about === JSON.stringify(form.details) ? warning.duplicates : null;

  async function register(details: Details): Promise<void> {
    const person = { ...details, id, timeZone: deviceZone(), isSomeoneNew: duplicates !== null };
    try {
      onDone(await request<DeskPatient>("POST", "/api/v1/register", person));
    } catch (error) {
      const found = failureOf(error).facts?.duplicates as Duplicate[] | undefined;
      if (!found) throw error;
      setWarning({ about: JSON.stringify(details), duplicates: found });
    }
  }

  // The picker may stand inside a form, and forms cannot be nested.
  return createPortal(
    <div className="dense">
      <Sheet title={t("register.title")} onClose={onClose}>
        <form noValidate onSubmit={form.submitting(register)} className="flex flex-col gap-4">
          <p className="-mt-3 text-sm text-muted">{t("register.text")}</p>
          <DetailsFields form={form} />
          {duplicates && <Duplicates duplicates={duplicates} onPick={onDone} />}
          <ClinicFailure failure={form.failure} />
          <Button type="submit" variant={duplicates ? "secondary" : "primary"} disabled={form.busy}>
            {t(duplicates ? "duplicate.someoneNew" : "register.submit")}
          </Button>
        </form>
      </Sheet>
    </div>,
    document.body,
  );
}
