import type { Severity } from "@/lib/effects/vocabulary";
import type { Wish } from "./schema";
import type { RequestKind } from "./vocabulary";

/** A request as it is being filled in. */
export interface RequestDraft {
  /** Empty where no medicine is named. */
  medicationId: string;
  from: string;
  to: string;
  effect: string;
  severity: Severity | null;
  dose: { id: string; medicationId: string; dueAt: string } | null;
  wasTaken: boolean | null;
  /** Null while the day or the time is missing. */
  takenAt: string | null;
  message: string;
}

export type DraftFault =
  | "medicine"
  | "from"
  | "to"
  | "sameTime"
  | "effect"
  | "severity"
  | "dose"
  | "wasTaken"
  | "takenAt"
  | "message";

export const BLANK_DRAFT: RequestDraft = {
  medicationId: "",
  from: "",
  to: "",
  effect: "",
  severity: null,
  dose: null,
  wasTaken: null,
  takenAt: null,
  message: "",
};

function readForgot({ dose, wasTaken, takenAt }: RequestDraft, now: number): Wish | DraftFault {
  if (!dose) return "dose";
  if (wasTaken === null) return "wasTaken";
  if (wasTaken && (!takenAt || Date.parse(takenAt) > now)) return "takenAt";
  const { id: doseId, medicationId, dueAt } = dose;
  return { kind: "forgot", medicationId, doseId, dueAt, takenAt: wasTaken ? takenAt : null };
}

/** The wish that a draft comes to, or the first thing that it lacks. `times` are the medicine's. */
export function readDraft(
  kind: RequestKind,
  draft: RequestDraft,
  { times, now }: { times: readonly string[]; now: number },
): Wish | DraftFault {
  const { from, to, severity } = draft;
  const medicationId = draft.medicationId || null;
  if (kind === "forgot") return readForgot(draft, now);
  if (kind === "other") return draft.message.trim() ? { kind, medicationId } : "message";
  if (kind === "sideEffect") {
    const effect = draft.effect.trim();
    if (!effect) return "effect";
    return severity ? { kind, medicationId, effect, severity } : "severity";
  }
  if (!medicationId) return "medicine";
  if (kind === "ranOut") return { kind, medicationId };
  if (!times.includes(from)) return "from";
  if (!/^\d\d:\d\d$/.test(to)) return "to";
  return times.includes(to) ? "sameTime" : { kind, medicationId, from, to };
}
