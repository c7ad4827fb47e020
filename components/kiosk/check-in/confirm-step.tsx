import { Check } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { CARD_CLASS } from "@/components/ui/card";
import type { Arrival } from "@/lib/kiosk/schema";
import { KioskFailure } from "../failure";
import { Heading } from "../frame";
import type { CheckIn } from "./use-check-in";

export function ConfirmStep(props: CheckIn & { arrival: Arrival }): ReactNode {
  const t = useTranslations("kiosk.confirm");
  const { arrival, confirm, busy, failure } = props;
  const { pass, name, start, practitioner, phone, email, address } = arrival;
  const visit = t("visitAt", { time: start.slice(11, 16), practitioner });
  const facts = { name, visit, phone: phone ?? t("notGiven"), email, address };
  const given = (Object.keys(facts) as (keyof typeof facts)[]).filter((key) => facts[key]);

  return (
    <>
      <Heading>{t("title")}</Heading>
      <dl className={`${CARD_CLASS} divide-y divide-line px-5`}>
        {given.map((key) => (
          <div key={key} className="items-baseline gap-4 py-2.5 sm:flex">
            <dt className="w-36 flex-none text-sm text-muted">{t(key)}</dt>
            <dd className="min-w-0 font-bold">{facts[key]}</dd>
          </div>
        ))}
      </dl>
      <KioskFailure failure={failure} />
      <div className="grid gap-3 *:text-lg! sm:grid-cols-2">
        <Button size="large" icon={Check} disabled={busy} onClick={() => confirm(pass, true)}>
          {t("yes")}
        </Button>
        <Button
          size="large"
          variant="secondary"
          disabled={busy}
          onClick={() => confirm(pass, false)}
        >
          {t("wrong")}
        </Button>
      </div>
    </>
  );
}
