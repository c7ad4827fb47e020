import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useMe } from "@/components/accounts/staff/me";
import { buttonClass } from "@/components/ui/button";
import { holds } from "@/lib/platform/access/policy";

/** An admin's way on from a screen that has nothing to show until the clinic is set up. */
export function SetUpLink(): ReactNode {
  const t = useTranslations("clinic");
  if (!holds(useMe().roles, "clinic:setUp")) return null;
  return (
    <a href="/admin/clinic" className={buttonClass({ variant: "secondary" })}>
      {t("setUp")}
    </a>
  );
}
