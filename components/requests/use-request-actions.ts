import { useTranslations } from "next-intl";
import { v7 as newId } from "uuid";
import { useManagement } from "@/components/managed/use-management";
import { useRecord } from "@/components/record/context";
import { itemWrite } from "@/lib/offline/items";
import type { ApiRequest } from "@/lib/offline/writes";
import { toIso } from "@/lib/platform/time/zone";
import type { CareRequest, Decision, Wish } from "@/lib/requests/schema";
import { useWishWords } from "./use-wish-words";

interface RequestActions {
  make(wish: Wish, message: string | null): Promise<CareRequest>;
  withdraw(request: CareRequest): Promise<void>;
  decide(request: CareRequest, decision: Decision): Promise<void>;
}

export function useRequestActions(): RequestActions {
  const t = useTranslations("requests.write");
  const say = useWishWords();
  const { account, patient, relation, save } = useRecord();
  const { management } = useManagement();
  const me =
    relation === "unlocked" && management
      ? management.manager
      : { id: account.id, name: account.name };

  function write(
    { id, wish }: CareRequest,
    request: ApiRequest,
    shows: Partial<CareRequest> & Pick<CareRequest, "state">,
  ): Promise<void> {
    const label = t(shows.state, { wish: say(wish) });
    const about = { patientId: patient.id, medicationId: wish.medicationId ?? undefined };
    return save(itemWrite("requests", { ...about, itemId: id, label, request, shows }));
  }

  return {
    async make(wish, message) {
      const body = { id: newId(), wish, message: message ?? undefined, madeAt: toIso(Date.now()) };
      const unanswered = { state: "new", answeredBy: null, answeredAt: null, reply: null } as const;
      const made = {
        ...body,
        ...unanswered,
        message,
        madeBy: me,
        medicationId: wish.medicationId ?? null,
      };
      await write(made, { method: "POST", path: "/requests", body }, made);
      return made;
    },
    withdraw(request) {
      return write(
        request,
        { method: "DELETE", path: `/requests/${request.id}` },
        { state: "withdrawn" },
      );
    },
    decide(request, body) {
      const answer = { answeredBy: me, answeredAt: toIso(Date.now()), reply: body.reply ?? null };
      const sent = { method: "PATCH", path: `/requests/${request.id}`, body };
      return write(request, sent, { ...answer, state: body.state });
    },
  };
}
