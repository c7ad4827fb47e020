import { useTranslations } from "next-intl";
import { useRecord } from "@/components/record/context";

/** "You", or a person's name. Behind the PIN, whoever holds the phone is not its owner. */
export function useName(): (person: { id: string; name: string } | null) => string {
  const t = useTranslations("history");
  const { account, relation } = useRecord();
  return (person) => {
    if (!person) return t("someone");
    return person.id === account.id && relation !== "unlocked" ? t("you") : person.name;
  };
}
