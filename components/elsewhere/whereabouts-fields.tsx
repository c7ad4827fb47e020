import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TextField } from "@/components/ui/field";
import { MAX_LENGTH } from "@/lib/elsewhere/vocabulary";

type Whereabouts = Record<"place" | "address" | "phone", string>;

interface WhereaboutsProps {
  value: Whereabouts;
  onChange: (change: Partial<Whereabouts>) => void;
}

const LENGTHS = { place: MAX_LENGTH.name, address: MAX_LENGTH.address, phone: MAX_LENGTH.phone };

export function WhereaboutsFields({ value, onChange }: WhereaboutsProps): ReactNode {
  const t = useTranslations("elsewhere.form");
  return (["place", "address", "phone"] as const).map((name) => (
    <TextField
      key={name}
      label={t(name)}
      type={name === "phone" ? "tel" : "text"}
      // The browser would offer the person's own address and number.
      autoComplete="off"
      maxLength={LENGTHS[name]}
      value={value[name]}
      onChange={(event) => onChange({ [name]: event.target.value })}
    />
  ));
}
