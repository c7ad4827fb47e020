import { BookUser, CalendarPlus, Pencil, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { LinkButton } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/states";
import { PhoneLink } from "@/components/visits/phone-link";
import type { Professional } from "@/lib/elsewhere/schema";
import { ProfessionalSheet } from "./professional-sheet";

function ProfessionalRow({
  entry,
  onEdit,
}: {
  entry: Professional;
  onEdit: () => void;
}): ReactNode {
  const t = useTranslations("elsewhere.people");
  const { id, name, specialty, place, address, phone } = entry;
  return (
    <li className="flex flex-col gap-2 px-4 py-3 wrap-anywhere">
      <div className="text-sm">
        <h2 className="text-base font-bold">{name}</h2>
        <p>{specialty}</p>
        <p className="text-muted">{[place, address].filter(Boolean).join(", ")}</p>
        <PhoneLink phone={phone} />
      </div>
      {useRecord().can("elsewhere:keep") && (
        <div className="flex flex-wrap gap-2">
          <LinkButton href={`/visits/enter?with=${id}`} variant="soft" size="small">
            <CalendarPlus aria-hidden size="1.2em" />
            {t("addVisit")}
          </LinkButton>
          <Button variant="quiet" size="small" icon={Pencil} onClick={onEdit}>
            {t("edit")}
          </Button>
        </div>
      )}
    </li>
  );
}

export default function ProfessionalsScreen(): ReactNode {
  const t = useTranslations("elsewhere.people");
  const { can } = useRecord();
  const known = useItems("professionals")?.toSorted((a, b) => a.name.localeCompare(b.name));
  const [open, setOpen] = useState<{ former: Professional | null } | null>(null);
  return (
    <Screen title={t("title")} back="/visits">
      {known?.length === 0 && (
        <EmptyState icon={BookUser} title={t("empty")} text={t("emptyText")} />
      )}
      <RowList className="empty:hidden">
        {known?.map((entry) => (
          <ProfessionalRow key={entry.id} entry={entry} onEdit={() => setOpen({ former: entry })} />
        ))}
      </RowList>
      {can("elsewhere:keep") && (
        <Button icon={Plus} onClick={() => setOpen({ former: null })}>
          {t("add")}
        </Button>
      )}
      {open && <ProfessionalSheet former={open.former} onClose={() => setOpen(null)} />}
    </Screen>
  );
}
