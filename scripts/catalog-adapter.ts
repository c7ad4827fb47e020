import { PrismaPg } from "@prisma/adapter-pg";
import { ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import pg from "pg";

const { CHAR, TEXT } = pg.types.builtins;

/**
 * The schema engine reads catalog columns of Postgres's type "char", which Prisma's adapter
 * refuses. They are slipped past the adapter as text, and handed to the engine as characters.
 */
export function catalogAdapter(pool: pg.Pool): PrismaPg {
  const charColumns = new WeakMap<object, number[]>();

  const query = pool.query.bind(pool) as (...args: unknown[]) => Promise<pg.QueryResult>;
  async function queryCharsAsText(...args: unknown[]): Promise<pg.QueryResult> {
    const result = await query(...args);
    const chars = result.fields.filter((field) => field.dataTypeID === CHAR);
    const positions = chars.map((field) => result.fields.indexOf(field));
    for (const field of chars) field.dataTypeID = TEXT;
    charColumns.set(result.rows, positions);
    return result;
  }

  const factory = new PrismaPg(Object.assign(pool, { query: queryCharsAsText }));
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (statement) => {
      const result = await queryRaw(statement);
      for (const position of charColumns.get(result.rows) ?? []) {
        result.columnTypes[position] = ColumnTypeEnum.Character;
      }
      return result;
    };
    return adapter;
  };
  return factory;
}
