import { aMedicine } from "../requests";
import { P, type Row } from "../row";

const M = `${P}/medications/{id}`;
const keeping: Pick<Row, "who" | "notFor"> = { who: "owner", notFor: ["managed"] };

export const ROWS: Record<string, Row> = {
  [`GET ${M}/stock`]: { who: "owner", gets: 200, prepare: aMedicine() },
  [`PATCH ${M}/stock`]: { ...keeping, gets: 200, prepare: aMedicine({ packSize: 30 }) },
  [`GET ${M}/stock-entries`]: { who: "owner", gets: 200, prepare: aMedicine() },
  [`POST ${M}/stock-entries`]: {
    ...keeping,
    gets: 201,
    prepare: aMedicine({ kind: "refill", quantity: 30 }),
  },
};
