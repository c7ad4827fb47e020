import { Star, UserRoundX } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import type { Link } from "@/lib/circle/schema";
import { isOwn } from "@/lib/platform/access/policy";
import { RoleChoice } from "./role-choice";
import { useLinkActions } from "./use-link-actions";

/** Ending a link cannot be undone without the other person, so it asks first. */
function Ending({ link }: { link: Link }): ReactNode {
  const t = useTranslations();
  const who = useRecord().account.id === link.accountId ? "leave" : "revoke";
  const { end, busy, notice } = useLinkActions(link);
  const [isAsking, setAsking] = useState(false);
  const { name } = link;
  if (!isAsking) {
    return (
      <Button variant="danger" icon={UserRoundX} onClick={() => setAsking(true)}>
        {t(`circle.${who}.action`)}
      </Button>
    );
  }
  return (
    <>
      <Notice tone="warn" role="status">
        {t(`circle.${who}.text`, { name })}
      </Notice>
      {notice}
      <div className="flex flex-wrap gap-3 *:flex-auto">
        <Button autoFocus variant="secondary" onClick={() => setAsking(false)}>
          {t("common.cancel")}
        </Button>
        <Button
          variant="danger"
          disabled={busy}
          onClick={() => end(t(`circle.${who}.done`, { name }))}
        >
          {t(`circle.${who}.confirm`)}
        </Button>
      </div>
    </>
  );
}

function Standing({ link }: { link: Link }): ReactNode {
  const t = useTranslations("circle");
  const { change, busy, notice } = useLinkActions(link);
  const [role, setRole] = useState(link.role);
  const { name } = link;
  return (
    <>
      <RoleChoice value={role} onChange={setRole} />
      {notice}
      {role !== link.role && (
        <Button disabled={busy} onClick={() => change({ role }, t("carer.roleChanged", { name }))}>
          {t("carer.changeRole")}
        </Button>
      )}
      {!link.isPrimary && (
        <Button
          variant="secondary"
          icon={Star}
          disabled={busy}
          onClick={() => change({ isPrimary: true }, t("carer.madePrimary", { name }))}
        >
          {t("carer.makePrimary")}
        </Button>
      )}
    </>
  );
}

export function CarerSheet({ link, onClose }: { link: Link; onClose: () => void }): ReactNode {
  const t = useTranslations("circle");
  const words = useWords();
  const { can, relation, account } = useRecord();
  const manages = can("circle:manage");
  const since = words.moment(Date.parse(link.acceptedAt ?? link.answeredAt));
  return (
    <Sheet title={link.name} onClose={onClose}>
      <div className="-mt-2">
        <p className="break-all">{link.email}</p>
        <p className="text-sm text-muted">{t("carer.since", { moment: since })}</p>
      </div>
      {link.isPrimary && (
        <Notice tone="info" icon={Star}>
          {t("carer.isPrimary")}
        </Notice>
      )}
      {manages ? <Standing link={link} /> : <p>{t(`rights.${link.role}`)}</p>}
      {(manages || isOwn(relation) || link.accountId === account.id) && <Ending link={link} />}
    </Sheet>
  );
}
