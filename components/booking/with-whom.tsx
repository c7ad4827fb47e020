import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { navigate } from "@/components/shell/navigation";
import { SelectField } from "@/components/ui/field";
import { giversOf } from "@/lib/booking/finding";
import type { Directory, Service } from "@/lib/clinic/schema";
import { hereWith } from "./flow";

/** In the address, where leaving a choice out would mean "as before". */
const ANY = "any";

interface WithWhomProps {
  directory: Directory;
  service: Service;
  practitionerId?: string;
  siteId?: string;
}

/** Narrows a service's times to one practitioner or site, where there is a choice. */
export function WithWhom({ directory, service, practitionerId, siteId }: WithWhomProps): ReactNode {
  const t = useTranslations("booking.times");
  const givers = giversOf(directory, service.id);
  const siteIds = givers
    .filter(({ id }) => service.mode === "inPerson" && id === (practitionerId ?? id))
    .flatMap((giver) => giver.siteIds);
  const sites = directory.sites.filter(
    ({ id, isArchived }) => id === siteId || (!isArchived && siteIds.includes(id)),
  );
  const fields = [
    { name: "practitioner", options: givers, value: practitionerId },
    { name: "site", options: sites, value: siteId },
  ] as const;

  return (
    <div className="grid grid-cols-[repeat(auto-fit,minmax(min(8.5rem,100%),1fr))] gap-2 text-sm empty:hidden">
      {fields.map(
        ({ name, options, value }) =>
          options.length > 1 && (
            <SelectField
              key={name}
              label={t(`${name}.label`)}
              value={value ?? ANY}
              onChange={({ target }) =>
                navigate(hereWith({ [name]: target.value }), { replace: true })
              }
            >
              <option value={ANY}>{t(`${name}.any`)}</option>
              {options.map((option) => (
                <option key={option.id} value={option.id}>
                  {option.name}
                </option>
              ))}
            </SelectField>
          ),
      )}
    </div>
  );
}
