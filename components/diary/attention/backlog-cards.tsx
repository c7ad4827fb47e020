import { ClipboardCheck, Inbox } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { Sheet } from "@/components/ui/sheet";
import { fetchBacklog } from "@/lib/diary/client/api";
import type { Backlog, Entry } from "@/lib/diary/schema";
import { useLiveRemote } from "../live";
import { RowAction, Rows, VisitLine, VisitRow } from "../panels/visit-row";
import { DeclineForm } from "../sheets/change-forms";
import { useSteps } from "../use-steps";
import { AttentionCard } from "./attention-card";
import { OrdersCard } from "./orders-card";

function Requests({ requests }: Pick<Backlog, "requests">): ReactNode {
  const t = useTranslations("diary");
  const step = useSteps();
  const [declining, setDeclining] = useState<Entry | null>(null);
  const close = (): void => setDeclining(null);

  return (
    <AttentionCard
      icon={Inbox}
      title={t("requests.title")}
      count={requests.count}
      text={t("requests.text")}
    >
      <Rows list={requests} few={10}>
        {(visit) => (
          <VisitRow
            key={visit.id}
            visit={visit}
            isWide
            actions={
              <>
                <RowAction
                  visit={visit}
                  variant="soft"
                  label={t("visit.decline")}
                  onAct={() => setDeclining(visit)}
                />
                <RowAction
                  visit={visit}
                  variant="primary"
                  label={t("step.approve")}
                  onAct={() => step(visit, "booked")}
                />
              </>
            }
          >
            <VisitLine visit={visit} />
            {visit.note && <q className="block text-ink">{visit.note}</q>}
          </VisitRow>
        )}
      </Rows>
      {declining && (
        <Sheet title={t("decline.title", { name: declining.patientName })} onClose={close}>
          <VisitLine visit={declining} />
          <DeclineForm visit={declining} onDone={close} />
        </Sheet>
      )}
    </AttentionCard>
  );
}

function Unfinished({ unfinished }: Pick<Backlog, "unfinished">): ReactNode {
  const t = useTranslations("diary");
  const status = useTranslations("clinic.status");
  const step = useSteps();
  return (
    <AttentionCard
      icon={ClipboardCheck}
      title={t("unfinished.title")}
      count={unfinished.count}
      text={t("unfinished.text")}
    >
      <Rows list={unfinished} few={5}>
        {(visit) => (
          <VisitRow
            key={visit.id}
            visit={visit}
            isWide
            actions={
              <>
                {visit.status === "booked" && (
                  <RowAction
                    visit={visit}
                    variant="soft"
                    label={t("step.noShow")}
                    onAct={() => step(visit, "noShow")}
                  />
                )}
                <RowAction
                  visit={visit}
                  label={t("step.attended")}
                  onAct={() => step(visit, "attended")}
                />
              </>
            }
          >
            <VisitLine visit={visit} />
            {t("unfinished.leftAs", { status: status(visit.status) })}
          </VisitRow>
        )}
      </Rows>
    </AttentionCard>
  );
}

export function BacklogCards(): ReactNode {
  const remote = useLiveRemote(fetchBacklog);
  const { requests, unfinished, orders } = remote.value ?? {};
  return (
    <>
      <RemoteState remote={remote} />
      {requests && requests.count > 0 && <Requests requests={requests} />}
      {orders && orders.count > 0 && <OrdersCard orders={orders} />}
      {unfinished && unfinished.count > 0 && <Unfinished unfinished={unfinished} />}
    </>
  );
}
