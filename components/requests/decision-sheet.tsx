import { Check, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { TextArea } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import type { Outdated } from "@/lib/requests/outdated";
import type { CareRequest } from "@/lib/requests/schema";
import { MAX_MESSAGE_LENGTH } from "@/lib/requests/vocabulary";
import { Outcome } from "./outcome";
import { useRequestActions } from "./use-request-actions";
import { useWishWords } from "./use-wish-words";

interface DecisionSheetProps {
  request: CareRequest;
  outdated: Outdated | null;
  onClose: () => void;
}

export function DecisionSheet({ request, outdated, onClose }: DecisionSheetProps): ReactNode {
  const t = useTranslations("requests");
  const say = useWishWords();
  const toast = useToast();
  const { decide } = useRequestActions();
  const [reply, setReply] = useState("");

  async function answer(state: "approved" | "rejected"): Promise<void> {
    await decide(request, { state, reply: reply.trim() || undefined });
    toast({ text: t(`done.${state}`) });
    onClose();
  }

  return (
    <Sheet title={say(request.wish)} onClose={onClose}>
      {outdated ? (
        <Notice tone="warn" title={t(`outdated.${outdated}`)} />
      ) : (
        <Outcome wish={request.wish} />
      )}
      <TextArea
        rows={2}
        label={t("reply")}
        maxLength={MAX_MESSAGE_LENGTH}
        value={reply}
        onChange={(event) => setReply(event.target.value)}
      />
      {!outdated && (
        <Button icon={Check} onClick={() => answer("approved")}>
          {t("approve")}
        </Button>
      )}
      <Button variant="secondary" icon={X} onClick={() => answer("rejected")}>
        {t(outdated ? "close" : "reject")}
      </Button>
    </Sheet>
  );
}
