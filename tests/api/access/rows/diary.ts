import { DESK, type Row } from "../row";

const desk = { who: "staff", roles: DESK, gets: 200 } satisfies Row;

export const ROWS: Record<string, Row> = {
  "GET /api/v1/diary/events": desk,
};
