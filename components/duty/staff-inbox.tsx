import { Inbox } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { Days } from "@/components/inbox/days";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/states";
import { fetchPages, markRead } from "@/components/inbox/inbox-requests";

/** Read from the server each time: a staff screen keeps nothing in the browser. */
export function StaffInbox(): ReactNode {
  const t = useTranslations();
  const [pages, setPages] = useState(1);
  const [newIds, setNewIds] = useState<ReadonlySet<string>>(new Set());
  const remote = useRemote(
    useCallback(async () => {
      const page = await fetchPages(pages);
      const unread = page.items.filter(({ isRead }) => !isRead).map(({ id }) => id);
      setNewIds((known) => new Set([...known, ...unread]));
      if (!document.hidden) await markRead(unread, page);
      return page;
    }, [pages]),
  );
  const { value } = remote;
  return (
    <div className="flex min-w-0 flex-col gap-3">
      <RemoteState remote={remote} />
      {value?.items.length === 0 && (
        <EmptyState icon={Inbox} title={t("inbox.empty")} text={t("visitReminders.staff.empty")} />
      )}
      {value && <Days entries={value.items} newIds={newIds} isOutsideApp />}
      {value?.next && (
        <Button variant="secondary" onClick={() => setPages(pages + 1)}>
          {t("inbox.older")}
        </Button>
      )}
    </div>
  );
}
