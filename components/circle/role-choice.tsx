import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ChoiceGroup } from "@/components/ui/choice";
import { LINK_ROLES, type LinkRole } from "@/lib/platform/access/policy";

interface RoleChoiceProps {
  value: LinkRole;
  onChange: (role: LinkRole) => void;
}

export function RoleChoice(props: RoleChoiceProps): ReactNode {
  const t = useTranslations("circle");
  const options = LINK_ROLES.map((value) => {
    return { value, label: t(`roles.${value}`), hint: t(`rights.${value}`) };
  });
  return <ChoiceGroup legend={t("roleQuestion")} options={options} {...props} />;
}
