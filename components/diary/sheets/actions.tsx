import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Task } from "@/components/accounts/form/use-task";
import { ClinicFailure } from "@/components/clinic/failure";
import { Button } from "@/components/ui/button";

interface ActionsProps {
  task: Task;
  label: string;
  isDanger?: boolean;
  disabled?: boolean;
  onBack?(): void;
}

/** The foot of a sheet's form: why it was refused, and the button that sends it. It stays in view. */
export function Actions({ task, label, isDanger, disabled, onBack }: ActionsProps): ReactNode {
  const t = useTranslations("common");
  return (
    <div className={`-my-3 flex flex-col gap-4 bg-page py-3 ${disabled ? "" : "sticky bottom-0"}`}>
      <ClinicFailure failure={task.failure} />
      <div className="flex gap-2">
        {onBack && (
          <Button variant="soft" onClick={onBack}>
            {t("back")}
          </Button>
        )}
        <Button
          type="submit"
          variant={isDanger ? "danger" : "primary"}
          className="flex-1"
          aria-busy={task.busy}
          disabled={disabled}
        >
          {label}
        </Button>
      </div>
    </div>
  );
}

interface TaskFormProps {
  task: Task;
  onSubmit(): Promise<unknown>;
  children: ReactNode;
}

export function TaskForm({ task, onSubmit, children }: TaskFormProps): ReactNode {
  return (
    <form
      noValidate
      className="flex flex-col gap-4 **:scroll-mb-24"
      onSubmit={(event) => {
        event.preventDefault();
        void task.run(onSubmit);
      }}
    >
      {children}
    </form>
  );
}

/** A form that replaces a sheet's buttons takes the focus that they had. */
export function focusOnMount(element: HTMLElement | null): void {
  queueMicrotask(() => element?.focus());
}
