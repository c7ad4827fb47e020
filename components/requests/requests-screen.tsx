import { MessageSquare } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useManagement } from "@/components/managed/use-management";
import { useItems } from "@/components/record/use-items";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/states";
import type { CareRequest } from "@/lib/requests/schema";
import { isOpen } from "@/lib/requests/vocabulary";
import { AskButton } from "./ask-button";
import { RequestCard } from "./request-card";

const SHOWN_AT_ONCE = 10;

function Cards({ title, requests }: { title: string; requests: CareRequest[] }): ReactNode {
  if (requests.length === 0) return null;
  return (
    <Section title={title}>
      <ul className="flex flex-col gap-3">
        {requests.map((request) => (
          <RequestCard key={request.id} request={request} />
        ))}
      </ul>
    </Section>
  );
}

function byLatest(a: CareRequest, b: CareRequest): number {
  return Date.parse(b.answeredAt ?? b.madeAt) - Date.parse(a.answeredAt ?? a.madeAt);
}

export default function RequestsScreen(): ReactNode {
  const t = useTranslations("requests");
  const { asks } = useManagement();
  const requests = useItems("requests")?.filter(({ state }) => state !== "withdrawn");
  const [count, setCount] = useState(SHOWN_AT_ONCE);
  const decided = requests?.filter((request) => !isOpen(request)).sort(byLatest) ?? [];
  return (
    <Screen title={t("title")} back="/health">
      {requests?.length === 0 && (
        <EmptyState
          icon={MessageSquare}
          title={t("empty")}
          text={t(asks ? "emptyAsking" : "emptyDeciding")}
        />
      )}
      <AskButton />
      <Cards title={t("waiting")} requests={requests?.filter(isOpen) ?? []} />
      <Cards title={t("answered")} requests={decided.slice(0, count)} />
      {decided.length > count && (
        <Button variant="secondary" onClick={() => setCount(count + SHOWN_AT_ONCE)}>
          {t("older")}
        </Button>
      )}
    </Screen>
  );
}
