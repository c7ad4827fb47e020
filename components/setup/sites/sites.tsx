import { Building2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { EmptyState } from "@/components/ui/states";
import { useClinic } from "../context";
import { Archived, inUse, PartHead } from "../lists";
import { SiteCard } from "./site-card";
import { SiteSheet } from "./site-sheet";

export function Sites(): ReactNode {
  const t = useTranslations("setup.sites");
  const { sites } = useClinic().directory;
  const [isAdding, setIsAdding] = useState(false);
  return (
    <>
      <PartHead
        title={t("title")}
        text={t("text")}
        addLabel={t("add")}
        onAdd={() => setIsAdding(true)}
      />
      {inUse(sites).length === 0 && <EmptyState icon={Building2} title={t("none")} />}
      {inUse(sites).map((site) => (
        <SiteCard key={site.id} site={site} />
      ))}
      <Archived kind="sites" all={sites} />
      {isAdding && <SiteSheet site={null} onClose={() => setIsAdding(false)} />}
    </>
  );
}
