import { useTranslations } from "next-intl";
import type { ComponentProps, FormEvent, ReactNode } from "react";
import { FailureNotice } from "@/components/accounts/form/failure";
import { useTask } from "@/components/accounts/form/use-task";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Sheet } from "@/components/ui/sheet";
import type { Contact, NewContact } from "@/lib/escalation/schema";
import { MAX_CONTACT_NAME, MAX_CONTACT_RELATION } from "@/lib/escalation/vocabulary";

interface ContactSheetProps {
  contact: Contact | undefined;
  store(details: NewContact): Promise<void>;
  onClose(): void;
}

export function ContactSheet({ contact, store, onClose }: ContactSheetProps): ReactNode {
  const t = useTranslations("alerts.contact");
  const { busy, failure, run } = useTask();
  const faulty = failure?.code === "invalidPhone" ? "phone" : failure?.field;
  const shown = { ...contact, phone: contact?.phoneText };

  function field(name: keyof NewContact): ComponentProps<typeof TextField> {
    const error = faulty === name ? t(`errors.${name}`) : null;
    const defaultValue = shown[name] ?? "";
    return { name, label: t(`fields.${name}`), error, defaultValue, autoComplete: "off" };
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const typed = (name: keyof NewContact): string => String(form.get(name)).trim();
    const [name, phone] = [typed("name"), typed("phone")];
    const details = { name, phone, relation: typed("relation"), email: typed("email") || null };
    void run(() => store(details).then(onClose));
  }

  return (
    <Sheet title={t("title")} onClose={onClose}>
      <form noValidate onSubmit={submit} className="flex flex-col gap-4">
        <TextField {...field("name")} maxLength={MAX_CONTACT_NAME} />
        <TextField {...field("relation")} maxLength={MAX_CONTACT_RELATION} />
        <TextField {...field("phone")} type="tel" hint={t("phoneHint")} />
        <TextField {...field("email")} type="email" hint={t("emailHint")} />
        {!faulty && <FailureNotice failure={failure} />}
        <Button type="submit" disabled={busy}>
          {t("save")}
        </Button>
      </form>
    </Sheet>
  );
}
