import { useToast } from "@/components/ui/toast";
import { type Failure, failureOf, request } from "@/lib/accounts/client/request";
import { useTask } from "../form/use-task";

interface Removal {
  failure: Failure | null;
  remove(path: string, doneText: string): Promise<void>;
}

/** Deletes a row of a list. One that another device deleted first is just as gone. */
export function useRemoval(onChange: () => void): Removal {
  const toast = useToast();
  const { failure, run } = useTask();

  async function remove(path: string, doneText: string): Promise<void> {
    await request("DELETE", path).catch((error: unknown) => {
      if (failureOf(error).code !== "notFound") throw error;
    });
    toast({ text: doneText });
    onChange();
  }

  return { failure, remove: (path, doneText) => run(() => remove(path, doneText)) };
}
