import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useWords } from "@/components/record/use-words";
import { Notice } from "@/components/ui/notice";
import { isDisputed } from "@/lib/dosing/answers";
import type { DoseEvent } from "@/lib/dosing/schema";
import { useName } from "./use-name";

interface AnsweredByProps {
  /** The answers that stand. */
  events: readonly DoseEvent[];
}

/** Says who answered a dose where that was someone else, and shows both of two answers. */
export function AnsweredBy({ events }: AnsweredByProps): ReactNode {
  const t = useTranslations("history.answers");
  const words = useWords();
  const nameOf = useName();
  const { account, patient } = useRecord();
  const links = useItems("links");
  if (!links) return null;

  // Whoever was never a carer is the patient. An unsent answer has no author yet.
  const who = ({ recordedById }: DoseEvent): string => {
    const id = recordedById ?? account.id;
    return nameOf({ id, name: links.find((link) => link.accountId === id)?.name ?? patient.name });
  };
  if (!isDisputed(events)) {
    const other = events.find(({ recordedById }) => recordedById && recordedById !== account.id);
    return other && <p className="text-sm text-muted">{t("by", { who: who(other) })}</p>;
  }

  const taken = events.filter(({ action }) => action === "taken").length;
  return (
    <Notice tone="warn" title={t("title")}>
      <ul>
        {events.map((event) => (
          <li key={event.id}>
            {t(event.action === "taken" ? "taken" : "skipped", {
              who: who(event),
              time: words.time(Date.parse(event.at)),
            })}
          </li>
        ))}
      </ul>
      <p>{t(taken > 1 ? "twice" : "differ")}</p>
    </Notice>
  );
}
