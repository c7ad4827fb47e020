import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { StaffPage } from "@/components/accounts/staff/staff-page";
import { CatalogAdmin } from "@/components/admin/catalog/catalog-admin";
import { requireVisitor } from "@/lib/accounts/server/visitor";
import { type Catalog, CATALOGS } from "@/lib/catalog/vocabulary";

interface Props {
  params: Promise<{ catalog: string }>;
}

async function catalogOf({ params }: Props): Promise<Catalog> {
  const { catalog } = await params;
  return CATALOGS.find((one) => one === catalog) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await getTranslations("catalogAdmin"))(`title.${await catalogOf(props)}`) };
}

export default async function CatalogPage(props: Props): Promise<ReactNode> {
  const catalog = await catalogOf(props);
  const me = await requireVisitor("catalog:administer");
  const t = await getTranslations("catalogAdmin");
  return (
    <StaffPage
      me={me}
      title={t(`title.${catalog}`)}
      text={t(`text.${catalog}`)}
      words={["catalogAdmin", "catalogTerms", "medicines"]}
    >
      <CatalogAdmin catalog={catalog} />
    </StaffPage>
  );
}
