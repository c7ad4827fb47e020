import { UserRoundPlus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type KeyboardEvent, type ReactNode, useId, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { looksMistyped } from "@/lib/registry/cards";
import type { DeskPatient } from "@/lib/registry/schema";
import { MAX_LENGTH } from "@/lib/registry/vocabulary";
import { PatientLine } from "./patient-line";
import { RegisterSheet } from "./register-sheet";
import { usePatientSearch } from "./use-patient-search";

const SHOWN = 6;

const OPTION_CLASS =
  "flex min-h-13 cursor-pointer items-center px-3 py-2 first:rounded-t-2xl last:rounded-b-2xl hover:bg-soft aria-selected:bg-soft aria-selected:outline-2 aria-selected:-outline-offset-2 aria-selected:outline-brand";

interface PatientPickerProps {
  onPick: (patient: DeskPatient) => void;
  autoFocus?: boolean;
}

/** A dialog opens after its children mount, and then gives the focus to its own first button. */
function focusOnceOpen(input: HTMLInputElement | null): void {
  queueMicrotask(() => input?.focus());
}

/** Finds a patient of the clinic, or registers one. Its list is in the flow, so it fits a sheet. */
export function PatientPicker({ onPick, autoFocus }: PatientPickerProps): ReactNode {
  const t = useTranslations("registry.search");
  const listId = useId();
  const [text, setText] = useState("");
  const [place, setPlace] = useState(0);
  const [isRegistering, setRegistering] = useState(false);
  const search = usePatientSearch(text, { limit: SHOWN });
  const { items = [], more } = search.value ?? {};
  // Enter must not take a patient from the answer to an earlier text.
  const isCurrent = search.value?.text === text && text.trim() !== "";
  const active = isCurrent ? items[place] : undefined;

  function steer(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.nativeEvent.isComposing || !(step || event.key === "Enter")) return;
    event.preventDefault();
    if (step) setPlace((place + step + items.length) % items.length || 0);
    else if (active) onPick(active);
  }

  function outcome(): string {
    if (items.length > 0) return more ? t("narrow") : t("found", { count: items.length });
    return t(looksMistyped(text) ? "mistyped" : "none");
  }

  return (
    <div className="flex flex-col gap-2">
      <Field label={t("label")} hint={t("hint")}>
        {(control) => (
          <input
            {...control}
            ref={autoFocus ? focusOnceOpen : undefined}
            role="combobox"
            autoComplete="off"
            spellCheck={false}
            aria-autocomplete="list"
            aria-expanded={items.length > 0}
            aria-controls={listId}
            aria-activedescendant={active && listId + active.id}
            maxLength={MAX_LENGTH.search}
            value={text}
            onKeyDown={steer}
            onChange={({ target }) => {
              setText(target.value);
              setPlace(0);
            }}
          />
        )}
      </Field>
      {search.failure && <RemoteState remote={search} />}
      <RowList id={listId} role="listbox" aria-label={t("results")} hidden={items.length === 0}>
        {items.map((patient) => (
          <li
            key={patient.id}
            id={listId + patient.id}
            role="option"
            aria-selected={patient === active}
            className={OPTION_CLASS}
            onClick={() => onPick(patient)}
          >
            <PatientLine patient={patient} />
          </li>
        ))}
      </RowList>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p role="status" className="text-sm text-muted">
          {isCurrent && outcome()}
        </p>
        <Button
          variant="soft"
          size="small"
          icon={UserRoundPlus}
          onClick={() => setRegistering(true)}
        >
          {t("register")}
        </Button>
      </div>
      {isRegistering && (
        <RegisterSheet
          searched={text}
          onClose={() => setRegistering(false)}
          onDone={(patient) => {
            setRegistering(false);
            onPick(patient);
          }}
        />
      )}
    </div>
  );
}
