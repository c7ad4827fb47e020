import { useRecord, useSync } from "@/components/record/context";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import type { Link, LinkChange } from "@/lib/circle/schema";
import { type CircleTask, useCircleTask } from "./use-circle-task";

interface LinkActions extends CircleTask {
  accept(done: string): Promise<void>;
  change(change: LinkChange, done: string): Promise<void>;
  end(done: string): Promise<void>;
}

export function useLinkActions(link: Link): LinkActions {
  const { patient } = useRecord();
  const { syncNow } = useSync();
  const toast = useToast();
  const task = useCircleTask();
  const path = `/api/v1/patients/${patient.id}/links/${link.id}`;

  function send(text: string, ...call: Parameters<typeof request>): Promise<void> {
    return task.run(async () => {
      await request(...call);
      toast({ text });
      await syncNow();
    });
  }

  return {
    ...task,
    accept: (done) => send(done, "POST", `${path}/accept`),
    change: (change, done) => send(done, "PATCH", path, change),
    end: (done) => send(done, "DELETE", path),
  };
}
