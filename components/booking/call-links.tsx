import { Phone } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { numberToDial } from "@/components/visits/phone-link";
import type { Site } from "@/lib/clinic/schema";

type Callable = Pick<Site, "name" | "phone"> & { isArchived?: boolean };

/** A way to ring each of these sites that has a phone. */
export function CallLinks({ sites }: { sites: readonly (Callable | null)[] }): ReactNode {
  const t = useTranslations("booking");
  return sites.map(
    (site) =>
      site?.phone &&
      !site.isArchived && (
        <a
          key={site.name}
          href={`tel:${numberToDial(site.phone) ?? ""}`}
          className={buttonClass({ variant: "secondary" })}
        >
          <Phone aria-hidden size="1.2em" />
          <span className="min-w-0">
            {t("call", { site: site.name })}
            <span className="block text-sm font-normal">{site.phone}</span>
          </span>
        </a>
      ),
  );
}
