import { Send } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useId, useRef, useState } from "react";
import { LinkButton, navigate } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { TextArea } from "@/components/ui/field";
import { EmptyState } from "@/components/ui/states";
import { useToast } from "@/components/ui/toast";
import { BLANK_DRAFT, type DraftFault, readDraft, type RequestDraft } from "@/lib/requests/draft";
import { MAX_MESSAGE_LENGTH, type RequestKind } from "@/lib/requests/vocabulary";
import { ForgotFields } from "./forgot-fields";
import { KIND_ICONS } from "./kinds";
import { FORGOT_DAYS, useChoices } from "./use-choices";
import { useRequestActions } from "./use-request-actions";
import { EffectFields, MedicineField, TimeFields } from "./wish-fields";

interface RequestFormProps {
  kind: RequestKind;
  medicationId: string | null;
  /** Says who will decide. */
  kicker: string;
}

export function RequestForm({ kind, medicationId, kicker }: RequestFormProps): ReactNode {
  const t = useTranslations("requests");
  const toast = useToast();
  const formId = useId();
  const { make, withdraw } = useRequestActions();
  const { medications, doses, timesOf, isEmpty } = useChoices(kind, medicationId);
  const given = medications.find(({ id }) => id === medicationId)?.id ?? "";
  const [typed, setTyped] = useState<RequestDraft>({ ...BLANK_DRAFT, medicationId: given });
  const [fault, setFault] = useState<DraftFault | null>(null);
  const isSending = useRef(false);
  const times = timesOf(typed.medicationId);
  const draft = { ...typed, from: times.length === 1 ? (times[0] ?? "") : typed.from };
  const frame = { title: t(`kinds.${kind}`), kicker, back: "/requests" };

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    const wish = readDraft(kind, draft, { times, now: Date.now() });
    if (typeof wish === "string") return setFault(wish);
    if (isSending.current) return;
    isSending.current = true;
    const made = await make(wish, draft.message.trim() || null).finally(
      () => (isSending.current = false),
    );
    toast({ text: t("done.new"), undo: () => withdraw(made) });
    navigate("/requests", { replace: true });
  }

  if (isEmpty) {
    return (
      <Screen {...frame}>
        <EmptyState icon={KIND_ICONS[kind]} title={t("nothingFor", { kind, days: FORGOT_DAYS })}>
          <LinkButton replace href="/requests/new?kind=other">
            {t("inOwnWords")}
          </LinkButton>
        </EmptyState>
      </Screen>
    );
  }

  const fields = {
    draft,
    set: (change: Partial<RequestDraft>) => setTyped({ ...draft, ...change }),
    errorOf: (...faults: DraftFault[]) =>
      fault && faults.includes(fault) ? t(`fault.${fault}`) : null,
  };
  const send = (
    <Button type="submit" form={formId} icon={Send}>
      {t("form.send")}
    </Button>
  );
  return (
    <Screen {...frame} footer={send}>
      <form
        id={formId}
        noValidate
        onSubmit={submit}
        onChange={() => setFault(null)}
        className="flex flex-col gap-5"
      >
        {kind === "sideEffect" && <EffectFields {...fields} />}
        {kind === "forgot" ? (
          <ForgotFields {...fields} doses={doses} />
        ) : (
          <MedicineField
            {...fields}
            medications={medications}
            isNeeded={kind === "ranOut" || kind === "changeTime"}
          />
        )}
        {kind === "changeTime" && times.length > 0 && <TimeFields {...fields} times={times} />}
        <TextArea
          label={t(kind === "other" ? "form.what" : "form.message")}
          error={fields.errorOf("message")}
          maxLength={MAX_MESSAGE_LENGTH}
          value={draft.message}
          onChange={(event) => fields.set({ message: event.target.value })}
        />
      </form>
    </Screen>
  );
}
