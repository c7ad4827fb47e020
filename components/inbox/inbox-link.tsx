import { Inbox } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useDraft } from "@/components/record/use-draft";
import { Link } from "@/components/shell/navigation";
import { UNREAD } from "@/lib/offline/unread";

const COUNT_CLASS =
  "absolute top-0 right-0 min-w-5 rounded-full bg-brand px-1 text-center text-[13px] leading-5 font-bold text-on-brand";

export function InboxLink(): ReactNode {
  const t = useTranslations("shell");
  const count = useDraft<number>(UNREAD).stored ?? 0;
  return (
    <Link
      href="/inbox"
      aria-label={t("inbox", { count })}
      className="relative flex size-11 flex-none items-center justify-center rounded-full hover:bg-soft"
    >
      <Inbox aria-hidden size={26} />
      {count > 0 && <span className={COUNT_CLASS}>{count > 99 ? "99+" : count}</span>}
    </Link>
  );
}
