import { UserRound } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { isOwn } from "@/lib/platform/access/policy";
import { Link, usePath } from "./navigation";

/** Says whose record this is, wherever it is not one's own. It stays in view. */
export function RecordBanner({ canLeave = true }: { canLeave?: boolean }): ReactNode {
  const t = useTranslations("shell.banner");
  const { patient, relation } = useRecord();
  // Staff with no record of their own have one of their people open behind the carer's home.
  const isAtHome = usePath().startsWith("/people") && canLeave;
  if (isOwn(relation) || isAtHome) return null;
  return (
    <aside aria-label={t("label")} className="sticky top-0 z-20 bg-deep text-on-deep">
      <div className="mx-auto flex min-h-12 max-w-2xl items-center gap-2 px-4">
        <UserRound aria-hidden size={24} />
        <p className="line-clamp-2 min-w-0 flex-1 py-1 text-[min(1.0625rem,6vw)] leading-tight font-bold">
          {t("whose", { name: patient.name })}
        </p>
        {canLeave && (
          <Link
            href="/people"
            className="-mr-2 flex min-h-11 items-center rounded-xl px-2 text-[min(1.0625rem,6vw)] underline outline-on-deep"
          >
            {t("leave")}
          </Link>
        )}
      </div>
    </aside>
  );
}
