import { ChevronRight, Star } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useWords } from "@/components/record/use-words";
import { Badge } from "@/components/ui/badge";
import { RowList } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import type { Link } from "@/lib/circle/schema";
import { CarerSheet } from "./carer-sheet";
import { Initial } from "./initial";

export function CarerList({ links }: { links: Link[] }): ReactNode {
  const t = useTranslations("circle");
  const [openId, setOpenId] = useState<string | null>(null);
  const open = links.find(({ id }) => id === openId);
  return (
    <>
      <RowList>
        {links.map((link) => (
          <li key={link.id}>
            <button
              type="button"
              onClick={() => setOpenId(link.id)}
              className="flex min-h-16 w-full items-center gap-3 rounded-2xl px-4 py-3 text-left"
            >
              <Initial name={link.name} />
              <span className="min-w-0 flex-1">
                <span className="block font-bold">{link.name}</span>
                <span className="flex flex-wrap items-center gap-x-2 text-sm text-muted">
                  {t(`roles.${link.role}`)}
                  {link.isPrimary && (
                    <Badge tone="info" icon={Star}>
                      {t("primary")}
                    </Badge>
                  )}
                </span>
              </span>
              <ChevronRight aria-hidden className="text-muted" />
            </button>
          </li>
        ))}
      </RowList>
      {open && <CarerSheet link={open} onClose={() => setOpenId(null)} />}
    </>
  );
}

/** The record of consent that was given and has ended. */
export function FormerCarers({ links }: { links: Link[] }): ReactNode {
  const t = useTranslations("circle");
  const words = useWords();
  const former = links.filter((link) => link.acceptedAt && link.endedAt && !link.takesOver);
  const when = (instant: string | null): string => words.moment(Date.parse(instant ?? ""));
  if (former.length === 0) return null;
  return (
    <Disclosure title={t("former.title")}>
      <ul className="flex flex-col gap-3">
        {former.map((link) => (
          <li key={link.id} className="text-sm text-muted">
            <p className="text-base font-bold text-ink">
              {link.name} · {t(`roles.${link.role}`)}
            </p>
            <p>{t("carer.since", { moment: when(link.acceptedAt) })}</p>
            <p>
              {t(link.endedById === link.accountId ? "former.left" : "former.revoked", {
                moment: when(link.endedAt),
              })}
            </p>
          </li>
        ))}
      </ul>
    </Disclosure>
  );
}
