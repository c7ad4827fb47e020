import { Phone } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useId, useState } from "react";
import { useNow } from "@/components/record/use-now";
import { ChoiceGroup } from "@/components/ui/choice";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { isShortNotice } from "@/lib/booking/rules";
import type { Cancellation } from "@/lib/booking/schema";
import { MAX_NOTE_LENGTH } from "@/lib/booking/vocabulary";
import type { Entry } from "@/lib/diary/schema";
import { useDesk } from "../desk-context";
import { PhoneLink } from "../phone-link";

const USUAL_REASONS = ["away", "emergency", "room"] as const;

type Changed = Pick<Entry, "start" | "hasApp"> & { phone?: string | null };

/** Who wants a change, and the reason that the clinic owes at short notice. */
export function useWhy(visit: Changed): { why: Cancellation; fields: ReactNode } {
  const { start, hasApp, phone } = visit;
  const t = useTranslations("diary.why");
  const { rules } = useDesk().directory;
  const listId = useId();
  const [who, setWho] = useState<"clinic" | "patient">("clinic");
  const [reason, setReason] = useState("");
  const isNeeded = isShortNotice(start, rules, useNow());
  const hint = isNeeded ? t("shortNotice", { hours: rules.changeNoticeHours }) : t("patientReads");

  const fields = (
    <>
      <ChoiceGroup
        inline
        legend={t("who")}
        options={(["clinic", "patient"] as const).map((value) => ({ value, label: t(value) }))}
        value={who}
        onChange={setWho}
      />
      {who === "clinic" && (
        <TextField
          label={t(isNeeded ? "reason" : "optionalReason")}
          hint={hasApp ? hint : undefined}
          list={listId}
          autoComplete="off"
          required={isNeeded}
          maxLength={MAX_NOTE_LENGTH}
          value={reason}
          onChange={({ target }) => setReason(target.value)}
        />
      )}
      {who === "clinic" && !hasApp && (
        <Notice tone="warn" icon={Phone}>
          <p>
            {t("noApp")} {phone && <PhoneLink phone={phone} />}
          </p>
        </Notice>
      )}
      <datalist id={listId}>
        {USUAL_REASONS.map((key) => (
          <option key={key} value={t(`usual.${key}`)} />
        ))}
      </datalist>
    </>
  );
  const why = who === "patient" ? { onRequest: true } : { reason: reason.trim() || undefined };
  return { why, fields };
}
