import { orderVisit } from "@/lib/visit-orders/server/orders";
import { thePractice } from "../clinic";
import { CLINICIANS, DESK, P, type Row } from "../row";

async function anOrderBody() {
  return { kind: "order", serviceId: (await thePractice()).service.id } as const;
}

export const ROWS: Record<string, Row> = {
  [`GET ${P}/best-slots`]: {
    who: "owner",
    roles: DESK,
    gets: 200,
    prepare: async () => ({ query: `serviceId=${(await thePractice()).service.id}` }),
  },
  [`GET ${P}/visit-orders`]: { who: "owner", roles: DESK, gets: 200 },
  [`POST ${P}/visit-orders`]: {
    who: "owner",
    roles: CLINICIANS,
    gets: 201,
    notFor: ["self", "managed", "family", "nurse", "doctor", "guardian"],
    prepare: async () => ({ body: await anOrderBody() }),
  },
  [`PATCH ${P}/visit-orders/{id}`]: {
    who: "owner",
    roles: CLINICIANS,
    gets: 200,
    async prepare({ patientId }) {
      const { doctor } = await thePractice();
      const { value } = await orderVisit(doctor.actor, patientId, await anOrderBody());
      return { id: value.id, body: { isEnded: true } };
    },
  },
};
