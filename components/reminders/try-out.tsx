import { Send } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { callApi } from "@/lib/offline/api";
import type { Delivery } from "@/lib/reminders/schema";
import { DeliveryList, progressOf } from "./delivery-list";
import { checkPush } from "./push-state";
import { useDeliveries } from "./use-deliveries";

/** A host with only cron sends once a minute. */
const PATIENCE_MS = 75_000;

const TONES = {
  sending: "info",
  shown: "ok",
  failed: "warn",
  late: "warn",
  notSent: "warn",
} as const;

interface Test {
  result: keyof typeof TONES;
  deliveryId?: string;
}

/** Sends a test and follows it to this device, above the list in which it appears. */
export function TryOut({ subscriptionId }: { subscriptionId: string | undefined }): ReactNode {
  const t = useTranslations("reminders");
  const [test, setTest] = useState<Test | null>(null);
  const watchedId = test?.deliveryId;
  const [deliveries, reload] = useDeliveries(watchedId !== undefined);
  const items = deliveries?.outcome === "ok" ? deliveries.value.items : [];
  const watched = items.find(({ id }) => id === watchedId);
  const progress = watched && progressOf(watched);

  useEffect(() => {
    if (!progress || progress === "waiting" || progress === "accepted") return;
    setTest({ result: progress === "shown" ? "shown" : "failed" });
    // If the subscription turned out to be dead, this makes a new one.
    if (progress !== "shown") void checkPush();
  }, [progress]);

  useEffect(() => {
    if (!watchedId) return;
    const timer = setTimeout(() => setTest({ result: "late" }), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [watchedId]);

  async function send(): Promise<void> {
    setTest({ result: "sending" });
    const answer = await callApi<Delivery>("POST", `/push-subscriptions/${subscriptionId}/test`);
    if (answer.outcome === "ok") return setTest({ result: "sending", deliveryId: answer.value.id });
    setTest({ result: "notSent" });
    await checkPush();
  }

  return (
    <>
      {subscriptionId && (
        <Button icon={Send} disabled={test?.result === "sending"} onClick={send}>
          {t("test.action")}
        </Button>
      )}
      {test && <Notice role="status" tone={TONES[test.result]} title={t(`test.${test.result}`)} />}
      <Section title={t("deliveries.title")}>
        <DeliveryList deliveries={deliveries} subscriptionId={subscriptionId} reload={reload} />
      </Section>
    </>
  );
}
