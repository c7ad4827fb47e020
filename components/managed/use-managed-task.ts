import { useTranslations } from "next-intl";
import { useTask } from "@/components/accounts/form/use-task";
import { useRecord, useSync } from "@/components/record/context";
import { request } from "@/lib/accounts/client/request";
import type { Messages } from "@/lib/platform/i18n/messages";

type Known = keyof Messages["managed"]["failure"];

interface ManagedTask {
  busy: boolean;
  /** Why the last call failed, in words. */
  error: string | null;
  /** `path` lies beneath the record's management. `then` runs before the record is read anew. */
  call<T>(
    method: string,
    path: string,
    body?: object,
    then?: (answer: T) => unknown,
  ): Promise<boolean>;
}

/** Who may edit a record must not hang on a later sync, so these calls are never queued. */
export function useManagedTask(): ManagedTask {
  const t = useTranslations("managed.failure");
  const { patient } = useRecord();
  const { syncNow } = useSync();
  const { busy, failure, run } = useTask();
  const key = failure?.code as Known;
  return {
    busy,
    error: failure && t(t.has(key) ? key : "unknown", { left: failure.attemptsLeft ?? 0 }),
    async call<T>(method: string, path: string, body?: object, then?: (answer: T) => unknown) {
      let isDone = false;
      await run(async () => {
        // What is waiting goes first, under the rights and the name with which it was done.
        await syncNow();
        const url = `/api/v1/patients/${patient.id}/management${path}`;
        const answer = await request<T>(method, url, body);
        await then?.(answer);
        await syncNow();
        isDone = true;
      });
      return isDone;
    },
  };
}
