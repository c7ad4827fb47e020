import { Pencil, Trash2, UserRoundPlus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { FailureNotice } from "@/components/accounts/form/failure";
import { useTask } from "@/components/accounts/form/use-task";
import { useRecord, useSync } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { Button } from "@/components/ui/button";
import { Card, Section } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import type { Contact, NewContact, Ways } from "@/lib/escalation/schema";
import { ContactSheet } from "./contact-sheet";

/** Says beforehand how they would be told, or that they could not be. */
function WayOfTelling({ contact, ways }: { contact: Contact; ways: Ways | null }): ReactNode {
  const t = useTranslations("alerts.contact.way");
  const carers = useItems("links")?.filter(({ state }) => state === "active");
  if (!contact.email) return <Notice tone="warn">{t("noAddress")}</Notice>;
  if (carers?.some(({ email }) => email === contact.email)) {
    return <Notice tone="info">{t("carer")}</Notice>;
  }
  if (!ways) return null;
  return (
    <Notice tone={ways.canMail ? "info" : "warn"}>{t(ways.canMail ? "mail" : "noMail")}</Notice>
  );
}

/** The server checks the number, so a change is never queued. */
export function ContactSection({ ways }: { ways: Ways | null }): ReactNode {
  const t = useTranslations("alerts.contact");
  const toast = useToast();
  const { patient, can } = useRecord();
  const { syncNow } = useSync();
  const { failure, run } = useTask();
  const [isEditing, setEditing] = useState(false);
  const contacts = useItems("emergencyContacts");
  const contact = contacts?.[0];
  const path = `/api/v1/patients/${patient.id}/emergency-contact`;
  const edits = can("alerts:configure");

  async function store(details?: NewContact): Promise<void> {
    await request(details ? "PUT" : "DELETE", path, details);
    await syncNow();
  }

  async function remove(): Promise<void> {
    await store();
    toast({ text: t("removed"), undo: () => run(() => store(contact)) });
  }

  return (
    <Section title={t("title")}>
      <FailureNotice failure={failure} />
      {contact && (
        <Card className="flex flex-col gap-3">
          <div>
            <p className="font-bold">
              {[contact.name, contact.relation].filter(Boolean).join(" · ")}
            </p>
            <a
              href={`tel:${contact.phone}`}
              className="flex min-h-11 w-fit items-center text-brand underline"
            >
              {contact.phoneText}
            </a>
            <p className="text-sm text-muted">{contact.email}</p>
          </div>
          <WayOfTelling contact={contact} ways={ways} />
          {edits && (
            <div className="flex flex-wrap gap-2 *:flex-auto">
              <Button size="small" variant="soft" icon={Pencil} onClick={() => setEditing(true)}>
                {t("change")}
              </Button>
              <Button size="small" variant="quiet" icon={Trash2} onClick={() => run(remove)}>
                {t("remove")}
              </Button>
            </div>
          )}
        </Card>
      )}
      {contacts && !contact && <p className="-mt-2 text-sm text-muted">{t("none")}</p>}
      {contacts && !contact && edits && (
        <Button variant="secondary" icon={UserRoundPlus} onClick={() => setEditing(true)}>
          {t("add")}
        </Button>
      )}
      {isEditing && (
        <ContactSheet contact={contact} store={store} onClose={() => setEditing(false)} />
      )}
    </Section>
  );
}
