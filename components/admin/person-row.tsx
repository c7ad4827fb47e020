import { Link2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Secret } from "@/components/accounts/copy-button";
import { Form } from "@/components/accounts/form/form";
import { useMoment } from "@/components/accounts/use-moment";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { request } from "@/lib/accounts/client/request";
import type { Person, ResetLink } from "@/lib/accounts/schema";

/** It asks first, because the notice to the owner cannot be taken back. */
function ResetSheet({ person, onClose }: { person: Person; onClose: () => void }): ReactNode {
  const t = useTranslations("admin.reset");
  const moment = useMoment();
  const [link, setLink] = useState<ResetLink | null>(null);
  const { id, name, email } = person;

  async function make(): Promise<void> {
    setLink(await request<ResetLink>("POST", `/api/v1/accounts/${id}/reset-links`));
  }

  return (
    <Sheet title={t("title", { name })} onClose={onClose}>
      {link ? (
        <>
          <p role="status">{t("made", { name, when: moment(link.expiresAt) })}</p>
          <Secret text={link.url} />
        </>
      ) : (
        <Form submitLabel={t("submit")} onSubmit={make}>
          <p>{t("check", { email })}</p>
          <p className="text-muted">{t("audited")}</p>
        </Form>
      )}
    </Sheet>
  );
}

export function PersonRow({ person }: { person: Person }): ReactNode {
  const t = useTranslations();
  const [open, setOpen] = useState(false);
  const { name, email, roles } = person;
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-2.5">
      <div className="min-w-0 basis-full sm:flex-[2]">
        <p className="font-bold">{name}</p>
        <p className="text-sm text-muted">{email}</p>
      </div>
      <p className="min-w-0 flex-1 text-sm">
        {roles.map((role) => t(`auth.roles.${role}`)).join(", ")}
      </p>
      <Button
        variant="soft"
        size="small"
        icon={Link2}
        aria-label={t("admin.reset.label", { name })}
        onClick={() => setOpen(true)}
      >
        {t("admin.reset.open")}
      </Button>
      {open && <ResetSheet person={person} onClose={() => setOpen(false)} />}
    </li>
  );
}
