import { type ReactNode, useState } from "react";
import { type FieldText, SelectField } from "@/components/ui/field";

interface ZoneSelectProps extends FieldText {
  className?: string;
  value: string;
  onChange: (zone: string) => void;
}

export function ZoneSelect({ onChange, ...field }: ZoneSelectProps): ReactNode {
  // The browser's list lacks UTC and some older names, and a record can have one of those.
  const [zones] = useState(() =>
    [...new Set([...Intl.supportedValuesOf("timeZone"), field.value])].sort(),
  );
  return (
    <SelectField {...field} onChange={(event) => onChange(event.target.value)}>
      {zones.map((zone) => (
        <option key={zone} value={zone}>
          {zone.replaceAll("_", " ").replaceAll("/", " – ")}
        </option>
      ))}
    </SelectField>
  );
}
