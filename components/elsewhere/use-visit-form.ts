import { useState } from "react";
import { v7 as newId } from "uuid";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useToast } from "@/components/ui/toast";
import { factsOf, type Fault, faultsOf, findByName, type VisitForm } from "@/lib/elsewhere/form";
import type { OutsideVisit, VisitFacts } from "@/lib/elsewhere/schema";
import { addEntry, editEntry } from "@/lib/elsewhere/writes";
import type { Write } from "@/lib/offline/writes";
import { useEntries } from "./use-entries";
import type { StepProps } from "./visit-steps";

interface FormState extends StepProps {
  /** Shows the faults among these, and says whether there are none. */
  check(among?: readonly Fault[]): boolean;
  save(): Promise<void>;
}

/** `former` is the visit as it stood on opening, so that a change from elsewhere is noticed. */
export function useVisitForm(
  initial: VisitForm,
  former: OutsideVisit | null,
  onType?: (form: VisitForm) => unknown,
): FormState {
  const record = useRecord();
  const entries = useEntries();
  const toast = useToast();
  const known = useItems("professionals") ?? [];
  const [id] = useState(() => former?.id ?? newId());
  const [form, setForm] = useState(initial);
  const [checked, setChecked] = useState<Fault[]>([]);

  function onChange(change: Partial<VisitForm>): void {
    setForm({ ...form, ...change });
    onType?.({ ...form, ...change });
  }

  function check(among?: readonly Fault[]): boolean {
    const faults = faultsOf(form).filter((fault) => among?.includes(fault) ?? true);
    setChecked(faults);
    requestAnimationFrame(() =>
      document.querySelector<HTMLElement>("[aria-invalid=true]")?.focus(),
    );
    return faults.length === 0;
  }

  function listing({ professional: name, place, address, phone }: VisitFacts): Write[] {
    if (!form.keepsProfessional || !name || findByName(known, name)) return [];
    const professional = { id: newId(), name, specialty: "", place, address, phone };
    return [addEntry(entries.about("professionals", "added", name), professional)];
  }

  async function save(): Promise<void> {
    const facts = factsOf(form, former, Date.now());
    const about = entries.about("outsideVisits", former ? "changed" : "added", facts.title);
    if (former) {
      const listed = { writes: listing(facts), reverse: () => [] };
      return entries.commit(about, editEntry(about, former, facts), listed);
    }
    await record.save(addEntry(about, { ...facts, id, revision: 0 }), ...listing(facts));
    toast({ text: about.label });
  }

  const faults = faultsOf(form).filter((fault) => checked.includes(fault));
  return { id, form, faults, onChange, check, save };
}
