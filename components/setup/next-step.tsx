import { ArrowRight, Circle, CircleCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { progressOf, SETUP_STEPS } from "@/lib/clinic/progress";
import { isClinician } from "@/lib/platform/access/policy";
import { useClinic } from "./context";

const LINKS = {
  site: "/admin/clinic?part=sites",
  service: "/admin/clinic?part=services",
  clinician: "/admin/clinic?part=staff",
  roster: "/staff/roster",
};

/** The way from an empty clinic to its first booking. It goes once that can be made. */
export function NextStep({ here }: { here: string }): ReactNode {
  const t = useTranslations("setup.steps");
  const { directory, staff } = useClinic();
  const done = progressOf(directory, staff.filter(({ jobs }) => isClinician(jobs)).length);
  const next = SETUP_STEPS.find((step) => !done[step]);
  if (!next) return null;
  return (
    <Card className="flex flex-col gap-3 border-brand">
      <h2 className="text-lg font-bold">{t("title", { step: t(`${next}.title`) })}</h2>
      <p>{t(`${next}.text`)}</p>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <ol className="flex flex-wrap gap-x-5 gap-y-1 text-sm">
          {SETUP_STEPS.map((step) => (
            <li
              key={step}
              aria-current={step === next ? "step" : undefined}
              className={`flex items-center gap-1.5 aria-[current]:font-bold aria-[current]:text-ink ${done[step] ? "text-ok" : "text-muted"}`}
            >
              {done[step] ? (
                <CircleCheck role="img" aria-label={t("done")} size="1.2em" />
              ) : (
                <Circle aria-hidden size="1.2em" />
              )}
              {t(`${step}.title`)}
            </li>
          ))}
        </ol>
        {LINKS[next] !== here && (
          <a href={LINKS[next]} className={buttonClass({ size: "small" })}>
            {t("go")}
            <ArrowRight aria-hidden size="1.2em" />
          </a>
        )}
      </div>
    </Card>
  );
}
