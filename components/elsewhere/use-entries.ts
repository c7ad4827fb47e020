import { useTranslations } from "next-intl";
import { useRecord } from "@/components/record/context";
import { useToast } from "@/components/ui/toast";
import type { About } from "@/lib/elsewhere/writes";
import type { Reversible } from "@/lib/offline/answers";

type Deed = "added" | "changed" | "removed";

interface Entries {
  about(list: About["list"], deed: Deed, name: string): About;
  /** Stores changes together, says so in the words of `about`, and offers to undo them. */
  commit(about: About, ...changes: Reversible[]): Promise<void>;
}

export function useEntries(): Entries {
  const t = useTranslations("elsewhere.did");
  const { patient, save } = useRecord();
  const toast = useToast();
  return {
    about: (list, deed, name) => ({ list, patientId: patient.id, label: t(deed, { name }) }),
    async commit({ label }, ...changes) {
      const writes = changes.flatMap((change) => change.writes);
      if (writes.length === 0) return;
      await save(...writes);
      toast({ text: label, undo: () => save(...changes.flatMap((change) => change.reverse())) });
    },
  };
}
