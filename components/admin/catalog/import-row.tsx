import { CircleAlert, CircleCheck, LoaderCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useMoment } from "@/components/accounts/use-moment";
import { Badge } from "@/components/ui/badge";
import { Disclosure } from "@/components/ui/disclosure";
import type { ImportJob } from "@/lib/catalog/admin-schema";
import { useFaultText } from "./refusal";

const LOOKS = {
  reading: { tone: "info", icon: LoaderCircle },
  storing: { tone: "info", icon: LoaderCircle },
  done: { tone: "ok", icon: CircleCheck },
  failed: { tone: "bad", icon: CircleAlert },
} as const;

/** Of the whole time, about so much goes to reading. */
const READING_SHARE = 0.1;

function Progress({ job: { state, percent, fileName } }: { job: ImportJob }): ReactNode {
  const t = useTranslations("catalogAdmin.import");
  const whole = Math.floor(
    state === "reading" ? percent * READING_SHARE : 100 - (100 - percent) * (1 - READING_SHARE),
  );
  return (
    <>
      <div
        role="progressbar"
        aria-label={fileName}
        aria-valuenow={whole}
        className="h-3 overflow-hidden rounded-full bg-soft"
      >
        <div className="h-full bg-brand transition-[width]" style={{ width: `${whole}%` }} />
      </div>
      <p className="text-sm text-muted">{t("progress", { percent: whole })}</p>
    </>
  );
}

function Outcome({ job }: { job: ImportJob }): ReactNode {
  const t = useTranslations("catalogAdmin.import");
  const describe = useFaultText();
  const { added, changed, unchanged, skipped, skips, assumedEncoding, unknownColumns } = job;
  return (
    <>
      <p>{t("counts", { added, changed, unchanged })}</p>
      {assumedEncoding && <p className="text-sm">{t("assumed", { encoding: assumedEncoding })}</p>}
      {unknownColumns.length > 0 && (
        <p className="text-sm">{t("unknownColumns", { columns: unknownColumns.join(", ") })}</p>
      )}
      {skipped > 0 && (
        <Disclosure
          title={t("skipped", { count: skipped })}
          hint={skipped > skips.length ? t("firstShown", { count: skips.length }) : undefined}
        >
          <ul className="flex flex-col gap-1 text-sm">
            {skips.map(({ line, code, column }) => (
              <li key={line}>
                <b>{column ? t("cell", { line, column }) : t("line", { line })}</b>{" "}
                {describe({ code })}
              </li>
            ))}
          </ul>
        </Disclosure>
      )}
    </>
  );
}

export function ImportRow({ job }: { job: ImportJob }): ReactNode {
  const t = useTranslations("catalogAdmin.import");
  const moment = useMoment();
  const describe = useFaultText();
  const { fileName, state, format, fault, startedAt } = job;
  const facts = [format && t(`kinds.${format}`), moment(startedAt)].filter(Boolean);
  return (
    <li className="flex flex-col gap-2 px-4 py-3">
      <div className="flex flex-wrap items-start justify-between gap-2">
        <div className="min-w-0">
          <p className="font-bold">{fileName}</p>
          <p className="text-sm text-muted">{facts.join(" · ")}</p>
        </div>
        <span role="status">
          <Badge {...LOOKS[state]}>{t(`states.${state}`)}</Badge>
        </span>
      </div>
      {(state === "reading" || state === "storing") && <Progress job={job} />}
      {state === "done" && <Outcome job={job} />}
      {fault && (
        <p>
          {fault.line !== null && <b>{t("line", { line: fault.line })} </b>}
          {describe(fault)} {t("nothingStored")}
        </p>
      )}
    </li>
  );
}
