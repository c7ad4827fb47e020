import { RANGE } from "../requests";
import { P, type Row } from "../row";

export const ROWS: Record<string, Row> = {
  [`GET ${P}/reports/doses`]: { who: "owner", gets: 200, prepare: () => ({ query: RANGE }) },
  [`GET ${P}/reports/medicines`]: { who: "owner", gets: 200 },
};
